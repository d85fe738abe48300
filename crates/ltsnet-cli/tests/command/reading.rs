use serde_json::json;

use crate::shell::Shell;

#[test]
fn info_counts_what_the_layout_sees() {
    let shell = Shell::new()
        .with("edges.csv", "source,target\na,b\nb,a\na,a\nc,d\n")
        .with("nodes.csv", "id,label\na,A\nb,B\nc,C\nd,D\ne,E\n");
    let info = shell.json("info edges.csv nodes.csv --json");
    assert_eq!([&info["nodes"], &info["edges"], &info["components"]], [5, 2, 3]);
    assert!(info["format"].is_string() && info["warnings"].is_array());
    assert!(shell.succeed("info mesh.txt").stdout.contains("edges       264\n"));
}

#[test]
fn columns_can_be_chosen_and_a_guess_is_a_warning() {
    let shell = Shell::new()
        .with("trips.csv", "driver,origin_town,last_town\nAda,Ayr,Ely\nAda,Ely,Rye\nAda,Rye,Ayr\n");
    assert_eq!(shell.json("info trips.csv --source driver --target 3 --json")["nodes"], 4);
    assert_eq!(shell.json("info trips.csv --source 2 --target last_town --json")["nodes"], 3);
    assert!(shell.succeed("convert trips.csv -o trips.gml").stderr.starts_with("warning: "));
}

#[test]
fn every_format_is_picked_by_its_extension_and_reads_back() {
    let shell = Shell::new();
    for (extension, mark) in [
        ("gexf", "<gexf"),
        ("GraphML", "<graphml"),
        ("gml", "graph ["),
        ("dot", "--"),
        ("json", "\"nodes\""),
        ("edges.csv", "arget"),
    ] {
        shell.succeed(&format!("convert mesh.txt -o out.{extension}"));
        assert!(shell.read(&format!("out.{extension}")).contains(mark), "{extension}");
        let info = shell.json(&format!("info out.{extension} --json"));
        assert_eq!([&info["nodes"], &info["edges"]], [144, 264], "{extension}");
    }
    assert!(shell.succeed("convert mesh.txt").stdout.starts_with("id,label"));
    assert_eq!(shell.succeed("convert mesh.txt --to gml").stdout, shell.read("out.gml"));
}

#[test]
fn metrics_match_positions_by_id() {
    let shell = Shell::new()
        .with("cross.txt", "a b\nc d\n")
        .with("at.csv", "\u{feff}y,id,x\r\n0,d,1\r\n0,a,0\r\n1,c,0\r\n1,b,1\r\n9,other,9\r\n");
    let expected = json!({ "neighborhoodPreservation": 0.0, "stress": 0.0, "crossings": 1.0, "shape": 0.0, "crowded": 0.0, "estimated": [] });
    assert_eq!(shell.json("metrics cross.txt at.csv --json"), expected);
    assert!(shell.succeed("metrics cross.txt at.csv").stderr.contains("not in the graph"));
    shell.succeed("convert cross.txt --positions at.csv -o placed.graphml");
    assert_eq!(shell.json("metrics placed.graphml --json"), expected);
}

#[test]
fn awkward_ids_find_their_own_positions() {
    let shell =
        Shell::new().with("odd.csv", "source,target\n007,7\n7,=SUM(A1)\n\"x,y\",東京\n'quoted,7\n東京,7\n");
    shell.succeed("layout odd.csv -o at.csv -o at.gexf");
    assert_eq!(shell.json("metrics odd.csv at.csv --json"), shell.json("metrics at.gexf --json"));
}
