//! Tables as other tools export them, where the values must decide what the names leave open.

use crate::support::*;
use ltsnet_io::Document;

#[test]
fn a_time_in_the_first_column_is_no_end() {
    assert_sketches(&[
        ("20 71 72 1 1\n40 72 73 1 2\n60 73 71 2 1\n", "71-72 72-73 73-71"),
        ("3 71 72\n4 72 73\n4 73 74\n9 74 71\n11 71 73\n", "71-72 72-73 73-74 74-71 71-73"),
        (
            "3 71 72 A B\n4 72 73 B C\n4 73 74 C A\n9 74 71 A A\n11 71 73 A C\n",
            "71-72 72-73 73-74 74-71 71-73",
        ),
        ("Contacts,,\nt,i,j\n20,7,8\n40,8,9\n", "7-8 8-9"),
        ("t,i,j\n-,-,-\n20,7,8\n40,8,9\n", "7-8 8-9"),
        ("0.5 1 2\n0.75 2 3\n1.5 3 1\n", "1-2 2-3 3-1"),
        ("3 ann bo\n5 bo cy\n8 cy ann\n", "ann-bo bo-cy cy-ann"),
        ("1 ann bo\n2 bo cy\n3 cy ann\n", "ann-bo bo-cy cy-ann"),
        ("2020-03-14 09:15:00 7 8\n2020-03-14 09:16:00 8 9\n", "7-8 8-9"),
        ("Zeit;wer;wen\n20;7;8\n40;8;9\n60;9;7\n", "7-8 8-9 9-7"),
        ("contact_time,badge,seen\n1,1,2\n2,2,3\n2,1,3\n", "1-2 2-3 1-3"),
        ("frame,i,j\n1,1,2\n1,2,3\n", "1-2 2-3"),
        ("V1,V2,V3\n20,7,8\n40,8,9\n60,9,7\n", "7-8 8-9 9-7"),
    ]);
    // The times are among the ids here, but no row has equal ends.
    let log: String =
        (0..60).map(|row| format!("{} {} {}\n", row / 2, row % 7, (row + 1 + row % 5) % 7)).collect();
    assert_eq!((open(&log).node_count(), open(&log).weights()), (7, None));
}

#[test]
fn ends_share_their_values() {
    assert_sketches(&[
        ("tf,target,source\na,b,hand\nb,c,hand\nc,d,model\nd,a,hand\n", "a>b b>c c>d d>a"),
        ("source,tf,target\np1,a,b\np2,b,c\np3,c,a\n", "a>b b>c c>a"),
        ("drug,target,source\na,x,bank\nb,x,bank\nc,y,bank\n", "a>x b>x c>y"),
        ("home,away,goals1,goals2\na,b,1,2\nb,c,2,0\nc,a,0,1\n", "a-b b-c c-a"),
        ("caller,callee,from,to\na,b,5,9\nb,c,9,12\n", "a>b b>c"),
        ("no,user,friend\n1,1,2\n2,2,3\n3,3,1\n4,1,3\n5,2,1\n", "1-2 2-3 3-1 1-3 2-1"),
        ("weight,person,club\n2,a,x\n3,b,x\n", "a-x:2 b-x:3"),
        ("p.name,type(r),m.name\nAnn,SAW,Up\nBo,SAW,Up\n", "Ann-Up Bo-Up"),
        // Two kinds of node share none, and stay the ends.
        ("source,target,source_type,target_type\na,x,p,q\nb,y,q,r\nc,z,r,p\n", "a>x b>y c>z"),
        ("source,target,owner\na,x,y\nb,y,z\nc,z,x\n", "a>x b>y c>z"),
        ("source,label,target\na,x,x\nb,y,y\nc,z,z\n", "a>x b>y c>z"),
        ("person,club,won,lost\na,x,1,2\nb,x,2,3\nc,y,3,1\n", "a-x b-x c-y"),
        ("buyer,item,stars\na,1,2\nb,2,3\nc,3,1\nc,1,3\n", "a-1 b-2 c-3 c-1"),
        ("id,boss,age\n1,3,40\n2,3,35\n3,4,50\n", "1-3 2-3 3-4"),
    ]);
}

/// Reads a table as the page does after one click.
fn other_reading(text: &str) -> Document {
    let first = open(text);
    let table = first.table().unwrap();
    let other = table.other.as_ref().unwrap();
    assert!(table.ambiguous);
    assert_warns(&first, &format!("could also be read {}", other.description));
    let name = |column: Option<usize>| column.map_or("auto", |column| &table.columns[column]);
    let header = other.header.to_string();
    let choices = [
        ("table", other.kind.name()),
        ("header", &header),
        ("source", name(other.source)),
        ("target", name(other.target)),
    ];
    try_files(&[("", text.as_bytes())], &choices).unwrap()
}

#[test]
fn of_two_close_readings_both_are_named_and_the_other_can_be_chosen() {
    let regulators = "tf,target,source\na,b,hand\nb,c,hand\nc,a,model\n";
    assert_warns(
        &open(regulators),
        "from \"tf\" to \"target\"; it could also be read with edges from \"source\"",
    );
    for (text, expected) in [
        (regulators, "hand>b hand>c model>a"),
        ("source,target,owner\na,x,y\nb,y,z\nc,z,x\n", "y>x z>y x>z"),
        ("10 1 2\n10 2 3\n70 3 1\n", "1-2:10 2-3:10 3-1:70"),
        ("kettle,stove\nroof,gutter\n", "roof-gutter"),
        ("0,1\n100,101\n101,102\n102,100\n", "0-1 100-101 101-102 102-100"),
        ("pupil,room,marks,misses\na,7,3,2\nb,7,4,1\n", "a-7 b-7"),
        ("0,1,1,2\n1,0,2,1\n", "0-1:1 1-0:2"),
    ] {
        assert_eq!(sketch(&other_reading(text)), expected, "{text}");
    }
    for plain in ["source,target\na,x\nb,y\n", "1 2 3\n2 3 1\n3 1 2\n1 4 2\n", "t,i,j\n20,1,2\n40,2,3\n"] {
        assert!(!open(plain).table().unwrap().ambiguous, "{plain}");
    }
}

#[test]
fn pandas_and_r_number_their_rows_and_columns() {
    assert_sketches(&[
        ("0,1\nash,elm\n", "ash-elm"),
        ("0,1\nash,1\nelm,0\n", "ash-1 elm-0"),
        ("0,1,2\nash,elm,4\nelm,oak,5\n", "ash-elm:4 elm-oak:5"),
        (",0,1,2\n0,ash,elm,4\n1,elm,oak,5\n2,oak,ash,6\n", "ash-elm:4 elm-oak:5 oak-ash:6"),
        ("0,1\n1,2\n2,0\n", "0-1 1-2 2-0"),
        (",0,1\n0,0,1\n1,0,2\n2,2,3\n", "0-1 0-2 2-3"),
        (",,0\na,b,2\nb,c,3\n", "a-b:2 b-c:3"),
        ("level_0,level_1,0\na,b,2\nb,c,3\n", "a-b:2 b-c:3"),
        ("\"\",\"V1\",\"V2\",\"V3\"\n\"1\",\"a\",\"b\",2\n\"2\",\"b\",\"c\",3\n", "a-b:2 b-c:3"),
        ("\"from\" \"to\"\n\"3\" \"a\" \"b\"\n\"7\" \"b\" \"c\"\n\"8\" \"c\" \"a\"\n", "a>b b>c c>a"),
        ("from,to,n\na,b,2\nb,c,3\n", "a>b:2 b>c:3"),
        ("tf,gen,sign\na,b,+\nb,c,+\nc,d,+\nd,e,+\n", "a-b b-c c-d d-e"),
    ]);
}

#[test]
fn a_score_is_a_weight_and_stays_an_attribute() {
    let channels =
        open("protein1 protein2 fusion database combined_score\n9.A 9.B 0 900 910\n9.B 9.C 40 0 150\n");
    assert_eq!(sketch(&channels), "9.A-9.B:910 9.B-9.C:150");
    let scores =
        open("stringId_A\tstringId_B\tncbiTaxonId\tscore\tnscore\na\tb\t9\t0.5\t0\nb\tc\t9\t0.75\t0.1\n");
    assert_eq!(sketch(&scores), "a-b:0.5 b-c:0.75");
    assert_eq!(column(scores.edge_attributes(), "score"), "Number: 0.5|0.75");
    assert_sketches(&[("from,to,score,km\na,b,1,5\nb,c,2,6\n", "a>b:5 b>c:6")]);
}

#[test]
fn neo4j_lists_nodes_and_relationships_in_one_table_or_in_several() {
    for count in [3, 600] {
        let nodes: String = (0..count).map(|node| format!("{node},:Town,T{node},,,,\n")).collect();
        let document = open(format!("_id,_labels,name,_start,_end,_type,weight\n{nodes},,,1,0,ROAD,4\n"));
        assert!(sketch(&document).starts_with("1>0:4 2") && document.warnings().is_empty());
        assert_eq!((document.node_count(), document.label(2)), (count, "T2"));
        assert_eq!(column(document.edge_attributes(), "_type"), "Text: ROAD");
    }
    let document = open(zip(&[
        ("people.csv", b"name,personId:ID(Person),:LABEL\nAnn,p1,Person\nBo,p2,Person\nCy,p3,Person\n"),
        ("films.csv", b"filmId:ID(Film),name\nf1,Up\nf2,Jaws\n"),
        ("roles.csv", b":START_ID(Person),role,:END_ID(Film),:TYPE\np1,x,f1,IN\np2,y,f2,IN\n"),
    ]));
    assert_eq!(
        (sketch(&document).as_str(), labels(&document)),
        ("p1>f1 p2>f2 p3", vec!["Ann", "Bo", "Cy", "Up", "Jaws"])
    );
    assert!(document.warnings().is_empty(), "{:?}", document.warnings());
}

#[test]
fn cytoscape_keeps_both_ends_in_an_edges_name() {
    let edges = "SUID,interaction,name,selected\n7,pd,A (pd) B (2) c,false\n8,pp,B (2) c (pp) D,false\n";
    assert_sketches(&[
        (edges, "A>B (2) c B (2) c-D"),
        ("shared name,weight\na (interacts with) b,2\n", "a>b:2"),
        ("name\na (pp) b\nb (pp) c\n", "a-b b-c"),
    ]);
    let files: [(&str, &[u8]); 2] =
        [("", b"SUID,name,selected\n1,A,false\n2,D,false\n3,E,true\n"), ("", edges.as_bytes())];
    assert_eq!(sketch(&try_files(&files, &[]).unwrap()), "A>B (2) c B (2) c-D E");
    let chosen = try_files(&files[1..], &[("source", "name"), ("target", "name"), ("weight", "SUID")]);
    assert_eq!(sketch(&chosen.unwrap()), "A>B (2) c:7 B (2) c-D:8");
}

#[test]
fn a_list_of_nodes_is_found_wherever_it_stands() {
    let nodexl = open(workbook(&[
        (
            "Edges",
            &sheet_rows(
                ",,Visual Properties,,Do Not Edit\nVertex 1,Vertex 2,Color,Width,ID\na,b,,,3\nb,c,,,4",
            ),
        ),
        (
            "Vertices",
            &sheet_rows(
                ",Visual Properties,,Labels,Do Not Edit\nVertex,Color,Shape,Label,ID\na,,,Ann,3\nb,,,,4\nc,,,,5\nd,,,,6",
            ),
        ),
        ("Groups", &sheet_rows(",Labels,Do Not Edit\nGroup,Label,ID\nG1,,3")),
    ]));
    assert_eq!((sketch(&nodexl).as_str(), labels(&nodexl)), ("a-b b-c d", vec!["Ann", "b", "c", "d"]));
    let unnamed = workbook(&[
        ("Sheet1", &sheet_rows("Pupil,Age\na,9\nb,9\nc,8\nd,9")),
        ("Sheet2", &sheet_rows("from,to\na,b\nb,c")),
    ]);
    assert_eq!(sketch(&open(unnamed)), "a>b b>c d");
    assert_sketches(&[
        ("id,name\n1,Ann\n2,Bo\n3,Cy\n\nsource,target\n1,2\n", "1>2 3"),
        ("Nodes\nid,label\n1,Ann\n2,Bo\n3,Cy\nEdges\nfrom,to,weight\n1,2,5\n", "1>2:5 3"),
        ("Name,My friends\nMade,today\nsource,target\n1,2\n", "1>2"),
        ("kind,id,source,target\nnode,a,,\nnode,b,,\nnode,c,,\nedge,e1,a,b\n", "a>b c"),
        ("id,source,target\ne1,a,b\ne2,,\n", "a>b"),
    ]);
}

#[test]
fn a_matrix_may_have_respelled_names_notes_and_cells_without_a_number() {
    assert_sketches(&[
        (",a.b,X2c,CD4.,CD4..1\na b,0,1,0,0\n2c,1,0,0,0\nCD4+,0,0,0,1\nCD4-,0,0,1,0\n", "a b-2c CD4+-CD4-"),
        ("\"a.b\" \"X7\"\n\"a b\" 0 2\n\"7\" 2 0\n", "a b-7:2"),
        (",ŁÓDŹ,ЁЖ\nŁódź,0,1\nёж,1,0\n", "ŁÓDŹ-ЁЖ"),
        (",X11,X12,X13\n11,0,1,0\n12,1,0,0\n13,0,0,0\n", "11-12 13"),
        ("who,team,a,b,c\na,red,0,1,0\nb,red,1,0,1\nc,blue,0,1,0\n", "a-b b-c"),
        ("team,who,a,b,c\nred,a,0,1,0\nred,b,1,0,1\nblue,c,0,1,0\n", "a-b b-c"),
        (",a,b,c,Total\na,0,2,0,2\nb,2,0,1,3\nc,0,1,0,1\nTotal,2,3,1,6\n", "a-b:2 b-c:1"),
        ("a,b,c,name\n0,1,0,a\n1,0,2,b\n0,2,0,c\n", "a-b:1 b-c:2"),
        ("a,b,c,\n0,1,0,a\n1,0,1,b\n0,1,0,c\n", "a-b b-c"),
        ("0 1 0 a\n1 0 1 b\n0 1 0 c\n", "a-b b-c"),
        ("0,1,0\n1,0,1\n0,1,0\na,b,c\n", "a-b b-c"),
        ("a,0,1,0\nb,1,0,1\nc,0,1,0\n,a,b,c\n", "a-b b-c"),
        ("0 2 inf\n2 0 3\ninf 3 0\n", "1-2:2 2-3:3"),
        ("town,a,b,c\na,0,2,Inf\nb,2,0,3\nc,Inf,3,0\n", "a-b:2 b-c:3"),
        ("r,a,b,c\na,0,2,#DIV/0!\nb,2,0,3\nc,#VALUE!,3,#N/A\n", "a-b:2 b-c:3"),
    ]);
    assert_refused(
        ",a,b\na,0,1,1\nb,1,0,,,\n",
        "syntax",
        "line 2: the row has more than the matrix's 2 columns",
    );
    let noted = open(",a,b,Remark\na,0,#REF!,new\nb,1,0,\n");
    assert_eq!(
        (sketch(&noted).as_str(), column(noted.node_attributes(), "Remark").as_str()),
        ("b>a", "Text: new")
    );
    assert_warns(&noted, "error gave no edge (line 2)");
}

#[test]
fn a_two_mode_table_may_hold_counts() {
    assert_sketches(&[
        ("host,tick,flea,mite\nfox,2,0,0\nowl,0,3,1\n", "fox-tick:2 owl-flea:3 owl-mite:1"),
        ("host,tick,flea,All\nfox,2,0,2\nowl,0,3,3\nAll,2,3,5\n", "fox-tick:2 owl-flea:3"),
        ("tick,flea,mite,host\n2,0,0,fox\n0,3,1,owl\n", "fox-tick:2 owl-flea:3 owl-mite:1"),
        ("host,tick,flea\nfox,2,\nowl,,3\n", "fox-tick:2 owl-flea:3"),
        (
            "host,tick,flea,mite\nfox,2,4,5\nowl,6,3,1\n",
            "fox-tick:2 fox-flea:4 fox-mite:5 owl-tick:6 owl-flea:3 owl-mite:1",
        ),
        ("host,tick,flea,mite,diet\nfox,2,0,0,meat\nowl,0,3,1,meat\n", "fox-tick:2 owl-flea:3 owl-mite:1"),
        ("plot,ash,elm,oak\n1,0,2,0\n2,0,0,3\n3,4,0,0\n4,1,0,0\n", "1-elm:2 2-oak:3 3-ash:4 4-ash:1"),
        ("host,2001,2002,2003\nfox,2,0,0\nowl,0,3,1\n", "fox-2001:2 owl-2002:3 owl-2003:1"),
        (",0,1,2,3\n0,1,0,0,1\n1,0,1,1,0\n", "0-c1 0-c4 1-c2 1-c3"),
        ("pupil,course_id,mark,year\na,7,0,2020\nb,8,0,2021\n", "a-7 b-8"),
    ]);
}

#[test]
fn an_edge_index_has_a_row_of_sources_and_one_of_targets() {
    assert_sketches(&[
        ("0 0 1 2 3\n1 2 2 3 0\n", "0>1 0>2 1>2 2>3 3>0"),
        ("0,1,2,3\n5,5,6,7\n6,7,7,5\n", "5>6 5>7 6>7 7>5"),
        (",0,1,2,3\n0,5,5,6,7\n1,6,7,7,5\n", "5>6 5>7 6>7 7>5"),
        ("source,a,b\ntarget,b,c\nweight,2,3\n", "a>b:2 b>c:3"),
        ("a,a,b,c\nb,c,c,a\n", "a>b a>c b>c c>a"),
        ("1 2 1 100\n2 3 1 200\n", "1-2:1 2-3:1"),
    ]);
    assert_eq!(try_files(&[("", b"1 2\n")], &[("table", "edge-index")]).unwrap_err().code(), "bad-option");
}

#[test]
fn a_first_row_that_counts_the_columns_is_judged_by_the_edges_below_it() {
    let shuffled = "7,3\n1,9\n4,0\n8,2\n5,6\n0,7\n9,4\n2,5\n6,1\n3,8\n";
    let from_one = "1,2\n1,3\n2,3\n3,4\n4,1\n";
    // The rows below `0,1`, whether that is a header, and whether the user is asked.
    for (rows, is_header, is_close) in [
        ("0,1\n0,2\n1,2\n", true, true),
        ("10,11\n11,12\n", true, true),
        ("0,2\n2,0\n1,2\n2,1\n", true, true),
        ("0.0,2.0\n2.0,1.0\n", true, true),
        (shuffled, true, true),
        (from_one, false, true),
        ("0,2\n1,2\n2,3\n", false, false),
        ("1,2\n2,3\n3,4\n4,5\n5,6\n", false, false),
        ("1,0\n1,2\n2,1\n", false, false),
        ("0,1\n0,2\n0,2\n", false, false),
    ] {
        let document = open(format!("0,1\n{rows}"));
        let table = document.table().unwrap();
        assert_eq!((table.header, table.other.is_some()), (is_header, is_close), "{rows}");
        assert_eq!(document.warnings().is_empty(), !is_close, "{rows}");
    }
    assert_eq!(sketch(&other_reading(&format!("0,1\n{from_one}"))), "1-2 1-3 2-3 3-4 4-1");
    assert_sketches(&[("0,1,2\n0,2,1.0\n1,2,0.5\n2,3,4.0\n", "0-2:1 1-2:0.5 2-3:4")]);
    assert!(open(format!("0,1\n{shuffled}").replace(',', " ")).warnings().is_empty());
}

#[test]
fn start_and_end_are_ends_unless_they_are_times() {
    assert_sketches(&[
        ("start,end,type\n1,2,KNOWS\n2,3,KNOWS\n", "1>2 2>3"),
        ("id,start,end,type\n7,1,2,KNOWS\n9,2,3,KNOWS\n", "1>2 2>3"),
        ("type,start,end\nIN,ann,oslo\nIN,bo,rome\n", "ann>oslo bo>rome"),
        ("id,start,end,label\n7,2,1,x\n9,2,3,y\n", "2>1 2>3"),
        ("id,labels,name,start,end,type\n1,:P,Ann,,,\n2,:P,Bo,,,\n3,:P,Cy,,,\n,,,1,2,KNOWS\n", "1>2 3"),
        ("a,b,start,end,type\nann,bo,1,2,x\nbo,cy,2,3,y\n", "ann-bo bo-cy"),
        ("start,end,u,v\n1,2,ann,bo\n2,3,bo,cy\n", "ann-bo bo-cy"),
        ("id,label,start,end\na,Ann,1,2\nb,Bo,2,3\n", "a b"),
    ]);
}

#[test]
fn a_matrix_may_have_respelled_columns_in_any_order_and_numbers_beside_it() {
    assert_sketches(&[
        (",c.d,X1,a.b\n1,0,0,2\na b,3,2,0\nc-d,0,0,3\n", "1-a b:2 a b-c-d:3"),
        (",a,b,c,age\na,0,2,0,1\nb,2,0,3,2\nc,0,3,0,1\n", "a-b:2 b-c:3"),
        ("name,income,a,b,c\na,310,0,2,0\nb,95,2,0,3\nc,120,0,3,0\n", "a-b:2 b-c:3"),
        (",a,b,c,rank,team\na,0,1,0,2,red\nb,1,0,1,1,red\nc,0,1,0,3,blue\n", "a-b b-c"),
        // A node without edges of its own has no row in a cross table.
        (",a,b,c,d\na,0,1,0,0\nb,0,0,2,1\nc,1,0,0,3\n", "a>b:1 b>c:2 b>d:1 c>a:1 c>d:3"),
    ]);
    let document = open(",a,b,c,age\na,0,1,0,31\nb,1,0,1,45\nc,0,1,0,28\n");
    assert_eq!(column(document.node_attributes(), "age"), "Integer: 31|45|28");
    assert_warns(&document, "Column 5 describes the rows");
}

#[test]
fn calls_with_a_key_each_are_no_table_of_counts() {
    let calls = "when,caller,callee,secs\n2021-03-01,1,2,60\n2021-03-02,2,3,75\n2021-03-03,3,4,20\n2021-03-04,4,1,31\n";
    assert_sketches(&[(calls, "1-2 2-3 3-4 4-1")]);
}

#[test]
fn a_name_that_is_typed_in_two_ways_is_two_nodes_and_a_warning() {
    let table = |a: &str, b: &str| open(format!("source;target\n{a};x\nx;{b}\n"));
    for (a, b) in [
        ("oak", "OAK"),
        ("oak", "oak."),
        ("oak", "ｏａｋ"),
        ("Zoë", "Zoe\u{308}"),
        ("a b", "a\u{a0}b"),
        ("2104", "2,104"),
        ("7", "7.0"),
    ] {
        assert_eq!(table(a, b).node_count(), 3);
        assert_warns(&table(a, b), &format!("\"{a}\" and \"{b}\""));
    }
    for (a, b) in [("Müller", "Möller"), ("1.1", "11"), ("7", "007"), ("CD4+", "CD4-")] {
        assert!(table(a, b).warnings().is_empty(), "{a} {b}");
    }
    assert_sketches(&[("source,target,weight\na,b,１２．５\n", "a>b:12.5")]);
}

#[test]
fn a_type_that_only_the_rows_of_edges_have_is_kept() {
    let document = open("id,labels,start,end,type\n1,:P,,,\n2,:P,,,\n3,:P,,,\n,,1,2,KNOWS\n");
    assert_eq!(column(document.edge_attributes(), "type"), "Text: KNOWS");
}
