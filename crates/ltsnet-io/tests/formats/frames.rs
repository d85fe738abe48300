//! The many ways in which pandas, NumPy and R save one table of edges or one matrix.

use crate::support::*;

#[test]
fn a_data_frame_in_json_needs_no_familiar_names() {
    let expected = "7-8:2 8-9:3 9-7:4 7-6:5";
    let rows = [[7, 8, 2], [8, 9, 3], [9, 7, 4], [7, 6, 5]];
    for [a, b, weight] in [["0", "1", "2"], ["Person A", "Person B", "count"], ["caller", "heard", "count"]] {
        let records = rows.map(|row| format!(r#""{a}":{},"{b}":{},"{weight}":{}"#, row[0], row[1], row[2]));
        let join = |form: &dyn Fn(usize, &str) -> String, mark| {
            records
                .iter()
                .enumerate()
                .map(|(index, record)| form(index, record))
                .collect::<Vec<_>>()
                .join(mark)
        };
        let list = join(&|_, record| format!("{{{record}}}"), ",");
        let indexed = join(&|index, record| format!(r#"{{"index":{index},{record}}}"#), ",");
        assert_sketches(&[
            (&format!("[{list}]"), expected),
            (&join(&|_, record| format!("{{{record}}}"), "\n"), expected),
            (&format!("{{{}}}", join(&|index, record| format!(r#""{index}":{{{record}}}"#), ",")), expected),
            (&format!(r#"{{"schema":{{"fields":[]}},"data":[{indexed}]}}"#), expected),
        ]);
    }
    assert_sketches(&[(r#"{"0":{"0":7,"1":8,"2":9},"1":{"0":8,"1":9,"2":7}}"#, "7-8 8-9 9-7")]);
    assert_sketches(&[
        (r#"{"u":[1,2],"v":[2,3]}"#, "1-2 2-3"),
        (r#"{"data":{"who":["a","b","c"],"whom":["b","c","a"],"n":[1,2,3]}}"#, "a-b:1 b-c:2 c-a:3"),
    ]);
    for text in [
        r#"{"x":[1,2,3],"y":[2,4,9]}"#,
        r#"[{"name":"Ann","age":31},{"name":"Bo","age":28}]"#,
        r#"{"en":{"yes":"yes","no":"no"},"de":{"yes":"ja","no":"nein"}}"#,
    ] {
        assert_refused(text, "not-a-graph", "no nodes or edges");
    }
}

#[test]
fn matrices_maps_and_edge_indexes_in_json_give_each_edge_once() {
    assert_sketches(&[
        (r#"{"a":{"a":0,"b":2,"c":0},"b":{"a":2,"b":0,"c":3},"c":{"a":0,"b":3,"c":null}}"#, "a-b:2 b-c:3"),
        (
            r#"{"a":{"b":{"weight":2}},"b":{"a":{"weight":2},"c":{"weight":3}},"c":{"b":{"weight":3}}}"#,
            "a-b:2 b-c:3",
        ),
        (r#"{"a":{"b":2},"b":{"a":5}}"#, "a-b:2 b-a:5"),
        ("[[0,1,2,3],[1,2,3,0]]", "0>1 1>2 2>3 3>0"),
        (r#"{"num_nodes":4,"edge_index":[[0,1,2,3],[1,2,3,0]]}"#, "0>1 1>2 2>3 3>0"),
        (r#"{"nodes":["a","b","c"],"edges":[[0,1,2,2],[1,2,0,1]]}"#, "a>b b>c c>a c>b"),
        ("[[0,1,5],[1,2,6]]", "0-1:5 1-2:6"),
    ]);
}

#[test]
fn a_matrix_is_known_whatever_stands_around_it() {
    let expected = "a-b:2 b-c:3";
    assert_sketches(&[
        (",V1,V2,V3\na,0,2,0\nb,2,0,3\nc,0,3,0\n", expected),
        (",0,1,2\na,0,2,0\nb,2,0,3\nc,0,3,0\n", expected),
        (",name,a,b,c\n0,a,0,2,0\n1,b,2,0,3\n2,c,0,3,0\n", expected),
        (",V1,V2,V3\na,1,0,0\nb,0,1,0\nc,0,0,1\n", "a-V1 b-V2 c-V3"),
        ("Name,Ball,Fair,Hunt\na,Yes,No,No\nb,No,Yes,Yes\n", "a-Ball b-Fair b-Hunt"),
    ]);
}

#[test]
fn an_index_is_neither_an_end_nor_a_weight() {
    assert_sketches(&[
        ("0,a,b,2\n1,b,c,3\n2,c,a,4\n", "a-b:2 b-c:3 c-a:4"),
        (",row,col\nx,2,1\nx,2,3\ny,3,1\ny,3,4\n", "2-1 2-3 3-1 3-4"),
        ("edge,weight\n\"('a', 'b, c')\",2\n\"('b, c', 'd')\",3\n", "a-b, c:2 b, c-d:3"),
        (
            "0 1 2 3 0 1 2 3\n1 2 3 0 2 3 0 1\n5 5 6 6 7 7 8 8\n",
            "0>1:5 1>2:5 2>3:6 3>0:6 0>2:7 1>3:7 2>0:8 3>1:8",
        ),
    ]);
    let rows: String =
        (0..30).map(|row| format!("{row},{},{}\n", row % 9, (row + 1 + row / 9) % 9)).collect();
    assert_eq!((open(&rows).node_count(), open(&rows).weights()), (9, None));
}

#[test]
fn logs_of_contacts_give_their_ends_and_no_weight() {
    assert_sketches(&[
        ("# timestamp,user_a,user_b,rssi\n0,7,8,-80\n300,8,9,-71\n", "7-8 8-9"),
        ("0.1 CONN 7 8 up\n0.4 CONN 8 9 up\n0.9 CONN 9 7 down\n", "7-8 8-9 9-7"),
        ("origin,dest,dep_delay\na,b,12\nb,c,3\n", "a>b b>c"),
    ]);
}
