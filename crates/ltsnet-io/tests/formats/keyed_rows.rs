//! Files whose ids stand where only the values show them: in a column of parents, beside their names, or under a
//! member of any name.

use crate::support::{
    assert_refused, assert_sketches, assert_warns, column, labels, open, sketch, try_files,
};

#[test]
fn a_column_of_parents_joins_the_rows() {
    assert_sketches(&[
        ("id,name,parent_id\n1,Oak,\n2,Ash,1\n3,Elm,1\n4,Yew,2\n", "2-1 3-1 4-2"),
        ("id,name,parent_id\n1,Oak,0\n2,Ash,1\n3,Elm,2\n", "2-1 3-2"),
        ("id,name,parent_id\n0,Oak,-1\n1,Ash,0\n2,Elm,0\n", "1-0 2-0"),
        ("id,name,parent_id\n1,Oak,1\n2,Ash,1\n3,Elm,2\n", "2-1 3-2"),
        (",id,name,parent_id\n0,1,Oak,\n1,2,Ash,1.0\n2,3,Elm,2.0\n", "2-1 3-2"),
        ("id,parent,name\n1,NULL,Oak\n2,1,Ash\n3,2,Elm\n", "2-1 3-2"),
        ("Name,Title,Reports To\nAnn,Chair,\nBo,Cook,Ann\nCy,Cook,Bo\n", "Bo-Ann Cy-Bo"),
        ("id,name,boss\n1,Ann,\n2,Bo,Ann\n3,Cy,Bo\n", "Bo-Ann Cy-Bo"),
        (
            "name,year,flows into\nRhine,1,\nMain,2,Rhine\nTauber,3,Main\nAare,4,Rhine\n",
            "Main-Rhine Tauber-Main Aare-Rhine",
        ),
        ("id,name,parent,weight\na,Oak,,\nb,Ash,a,2\nc,Elm,b,3\n", "b-a:2 c-b:3"),
        (
            r#"[{"id":1,"name":"Oak","parentId":null},{"id":2,"name":"Ash","parentId":1},{"id":3,"name":"Elm","parentId":2}]"#,
            "2-1 3-2",
        ),
        ("post,parent,by,about\n1,,a,b\n2,1,b,c\n3,1,c,a\n4,2,a,c\n", "a-b b-c c-a a-c"),
        // Each of these names is in one row, but the rows are edges.
        ("name,friend,type\na,b,x\nb,c,y\nc,a,x\n", "a-b b-c c-a"),
    ]);
    let text = "staff_id,name,team,manager_id\n1,Ann,red,\n2,Bo,red,1\n3,Cy,blue,2\n";
    let document = open(text);
    assert_eq!(labels(&document), ["Ann", "Bo", "Cy"]);
    assert_eq!(column(document.node_attributes(), "team"), "Text: red|red|blue");
    assert_eq!(document.warnings().len(), 1);
    assert_warns(&document, "from \"staff_id\" to \"manager_id\"");
    let chosen = try_files(&[("", text.as_bytes())], &[("source", "name"), ("target", "team")]).unwrap();
    assert_eq!(sketch(&chosen), "Ann-red Bo-red Cy-blue");
}

#[test]
fn a_table_of_nodes_with_parents_stays_one_and_offers_its_edges() {
    let nodes = "id,label,parent\na,Oak,\nb,Ash,a\nc,Elm,a\n";
    assert_eq!(sketch(&open(nodes)), "a b c");
    assert_warns(&open(nodes), "could also be read with edges from \"id\" to \"parent\"");
    let tree = try_files(&[("", nodes.as_bytes())], &[("source", "id"), ("target", "parent")]).unwrap();
    assert_eq!((sketch(&tree).as_str(), labels(&tree)), ("b-a c-a", vec!["Oak", "Ash", "Elm"]));

    let files: [(_, &[u8]); 2] =
        [("people.csv", b"id,name,parent\na,Oak,\nb,Ash,a\nc,Elm,a\n"), ("ties.csv", b"from,to\nb,c\n")];
    assert_eq!(sketch(&try_files(&files, &[]).unwrap()), "b>c a");
}

#[test]
fn an_id_and_its_name_are_one_end() {
    let text = "geneId,geneSymbol,disease\n1,AB1,gout\n1,AB1,mumps\n2,CD2,gout\n9,EF3,croup\n";
    assert_sketches(&[
        (text, "1-gout 1-mumps 2-gout 9-croup"),
        ("code,airport,airline\nA,Oslo,x\nA,Oslo,y\nB,Rome,x\nB,Rome,z\n", "A-x A-y B-x B-z"),
        // A user may join several clubs.
        ("user_id,club,role\n1,chess,a\n1,golf,b\n2,chess,c\n2,chess,a\n", "1-chess 1-golf 2-chess 2-chess"),
    ]);
    assert_warns(&open(text), "could also be read with edges from \"geneId\" to \"geneSymbol\"");
}

#[test]
fn two_kinds_of_node_that_share_numbers_get_a_warning() {
    let rows = "\n1,1\n1,3\n2,3\n2,50\n";
    assert_warns(
        &open(format!("userId,movieId{rows}")),
        "in both \"userId\" and \"movieId\" was read as one node",
    );
    assert_eq!(open(format!("userId,friendId{rows}")).warnings().len(), 1);
}

#[test]
fn arrows_divide_names_that_have_spaces() {
    assert_sketches(&[
        ("Ann Lee -> Bo Li\nBo Li -> Cy\nCy -> Ann Lee\n", "Ann Lee>Bo Li Bo Li>Cy Cy>Ann Lee"),
        ("Room 1 – Room 2\nRoom 2 – Room 3\n", "Room 1-Room 2 Room 2-Room 3"),
        ("Ann Lee → chess\nBo Li → golf\n", "Ann Lee>chess Bo Li>golf"),
        ("a -> b c\nb -> c\n", "a>b a>c b>c"),
    ]);
}

#[test]
fn a_column_named_direction_gives_it() {
    assert_sketches(&[("fromNode,toNode,direction\na,b,undirected\nb,c,directed\n", "a-b b>c")]);
    let document = open("from,to,direction\na,b,north\nb,c,south\n");
    assert_eq!(column(document.edge_attributes(), "direction"), "Text: north|south");
}

#[test]
fn a_json_list_of_nodes_may_call_its_ids_anything() {
    let ports = r#"[{"land":"NO","code":"OSL"},{"land":"NO","code":"BGO"},{"land":"IT","code":"FCO"}]"#;
    let routes = r#"[{"source":"OSL","target":"BGO"}]"#;
    assert_sketches(&[
        (&format!(r#"{{"nodes":{ports},"links":{routes}}}"#), "OSL-BGO FCO"),
        (&format!(r#"{{"ports":{ports},"routes":{routes}}}"#), "OSL-BGO FCO"),
        (r#"{"nodes":[{"v":"a"},{"v":"b"},{"v":"c"}],"edges":[{"v":"a","w":"b"}]}"#, "a-b c"),
        (r#"{"nodes":[{"no":70},{"no":80},{"no":90}],"edges":[{"from":70,"to":90}]}"#, "70-90 80"),
        (r#"{"nodes":[{"nodeId":1},{"nodeId":2},{"nodeId":3}],"edges":[{"from":1,"to":2}]}"#, "1-2 3"),
        (
            r#"{"nodes":[{"id":1,"iso":"no"},{"id":2,"iso":"it"}],"links":[{"source":"it","target":"no"}]}"#,
            "2-1",
        ),
        // The ends are positions, though the ranks hold them too.
        (r#"{"nodes":[{"rank":2},{"rank":0},{"rank":1}],"links":[{"source":0,"target":1}]}"#, "0-1 2"),
    ]);
    let document = open(format!(r#"{{"nodes":{ports},"links":{routes}}}"#));
    assert_eq!(column(document.node_attributes(), "land"), "Text: NO|NO|IT");
    assert_warns(&document, "ids were taken from \"code\"");
}

#[test]
fn what_goes_unread_is_named() {
    let tree = r#"{"id":"r","children":[{"id":"a"},{"id":"b"}],"edges":[{"sources":["a"],"targets":["b"]}]}"#;
    assert_warns(&open(tree), "its edges have no source and target");
    assert_refused("<NUMBER OF ZONES> 2\n<END OF METADATA>\n~ init term ;\n1 2 ;\n", "unsupported", "TNTP");
}
