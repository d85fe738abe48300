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
fn several_columns_may_name_other_rows() {
    let family = "id,name,father,mother,mother_age\n1,Al,,,1\n2,Bea,,,2\n3,Cy,1,2,1\n";
    assert_sketches(&[
        (family, "3-1 3-2"),
        (
            "Name,Friend 1,Friend 2\nAl,Bo,Cy\nBo,Cy,Di\nCy,Di,\nDi,Al,\n",
            "Al-Bo Al-Cy Bo-Cy Bo-Di Cy-Di Di-Al",
        ),
        // The winner is one of the two, so it refers to neither.
        ("winner,team1,team2,score\nAl,Al,Bo,1\nBo,Cy,Bo,1\nCy,Cy,Al,1\n", "Al-Bo Cy-Bo Cy-Al"),
    ]);
    assert_eq!(column(open(family).edge_attributes(), "relation"), "Text: father|mother");
    assert_warns(&open(family), "also read from \"mother\"");
    let chosen = try_files(&[("", family.as_bytes())], &[("source", "id"), ("target", "father")]).unwrap();
    assert_eq!(
        (sketch(&chosen), column(chosen.edge_attributes(), "name")),
        ("3-1 2".into(), "Text: Cy".into())
    );
}

#[test]
fn a_cell_may_list_several_targets() {
    let people = "name,age,friends\nAl,30,\"Bo, Cy\"\nBo,41,\"Cy, Di\"\nCy,25,Di\nDi,30,\n";
    assert_sketches(&[
        (people, "Al-Bo Al-Cy Bo-Cy Bo-Di Cy-Di"),
        ("from,to,weight\na,b|c,2\nb,a|c,3\nc,a,1\n", "a>b:2 a>c:2 b>a:3 b>c:3 c>a:1"),
        ("source,target\na,\"['x', 'y']\"\nb,\"['y', 'z']\"\nc,[]\n", "a>x a>y b>y b>z c"),
        (
            "from\tto\nLee, A\tLi, B; Ng, C\nLi, B\tLee, A; Ng, C\nNg, C\tLi, B\n",
            "Lee, A>Li, B Lee, A>Ng, C Li, B>Lee, A Li, B>Ng, C Ng, C>Li, B",
        ),
        // These commas are part of the names.
        ("from\tto\nParis\tParis, Texas\nRome\tRome, Georgia\n", "Paris>Paris, Texas Rome>Rome, Georgia"),
        ("from\tto\n1\t1,200\n200\t200,300\n300\t1\n", "1>1,200 200>200,300 300>1"),
        ("source,target,type\na,a|b,Directed\nb,b|a,Directed\n", "a>a|b b>b|a"),
    ]);
    assert_eq!(column(open(people).node_attributes(), "age"), "Integer: 30|41|25|30");
    assert_warns(&open(people), "\"friends\" were read as lists");
}

#[test]
fn counts_and_many_other_columns_may_stand_before_the_ends() {
    let ring = |head: &str, before: &dyn Fn(usize) -> String| {
        let rows = (0..12).map(|row| format!("{},{},{}\n", before(row), 100 + row, 100 + (row + 1) % 12));
        open(format!("{head},speaker,listener\n{}", rows.collect::<String>()).replace(",1", ",n1"))
    };
    let counted = ring("season,episode", &|row| format!("2,{}", 2 + row / 6));
    let wide = ring("id,b,c,d,e,f,g,h,k,l", &|row| {
        ["x", "y", "z", "u", "v", "w", "p", "q", "r", "s"].map(|it| format!("{it}{row}")).join(",")
    });
    for document in [counted, wide] {
        assert_warns(&document, "header, with edges from \"speaker\" to \"listener\"");
    }
}

#[test]
fn a_gap_that_is_spelled_out_is_a_node_and_a_warning() {
    assert_warns(&open("from,to\na,NA\nb,a\nc,NA\n"), "\"NA\" was read as a node");
    assert!(open("from,to\nZA,NA\nNA,BW\nBW,NA\n").warnings().is_empty());
}

#[test]
fn pythons_tuples_are_edges() {
    assert_sketches(&[
        (r#"[('Al', "O'Neil"), ('a \'b\' "c"', 'Al')]"#, r#"Al-O'Neil a 'b' "c"-Al"#),
        ("[(1, 2, {'weight': 0.5, 'new': True}),\n (2, 3, {'weight': 2})]\n", "1-2:0.5 2-3:2"),
        ("(0, 0) (0, 1) {'weight': 2}\n(0, 1) (1, 1) {'weight': 3}\n", "(0, 0)-(0, 1):2 (0, 1)-(1, 1):3"),
        ("(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n", "(0, 0)-(0, 1) (0, 1)-(1, 1)"),
        ("\"Lee, A\" \"Li, B\"\n\"Li, B\" \"Ng, C\"\n", "Lee, A-Li, B Li, B-Ng, C"),
        ("[3, 9]\n[9, 2]\n", "3-9 9-2"),
        ("EdgeView([(0, 1), (1, 2)])\n", "0-1 1-2"),
        ("Edges: [(0, 1),\n (1, 2)]\n", "0-1 1-2"),
        ("# by hand\nMy edges\n(0, 1)\n(1, 2)\n", "0-1 1-2"),
        ("(3, 9)\n(9, 2)\n", "3-9 9-2"),
        ("(Al Lee, Bo, 2),\n(Bo, Cy, 3),\n", "Al Lee-Bo:2 Bo-Cy:3"),
        ("(0,0) (0,1)\n(0,1) (1,1)\n", "(0,0)-(0,1) (0,1)-(1,1)"),
    ]);
    assert_refused("Edges:\n[\n(0, 1)\n(1, 2)]\n", "syntax", "line 4");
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
        ("a -> b 7\nb -> c 2\nc -> a 1\n", "a>b:7 b>c:2 c>a:1"),
        ("a -> b: 7\nb -> c: 2\nc -> a: 1\n", "a>b:7 b>c:2 c>a:1"),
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
