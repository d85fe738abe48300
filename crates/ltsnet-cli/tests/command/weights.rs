use crate::shell::Shell;

#[test]
fn the_summary_and_the_report_say_what_the_weights_were_taken_for() {
    let shell = Shell::new()
        .with("ties.csv", "source,target,weight\na,b,1\nb,c,5\n")
        .with("roads.csv", "source,target,km\na,b,1\nb,c,5\n")
        .with("calls.txt", "a b\nb a\nb c\n");
    for (arguments, sense, words) in [
        ("ties.csv", "strength", "\"weight\" are strengths"),
        ("roads.csv", "length", "\"km\" are lengths"),
        ("calls.txt", "strength", "repeated edges are strengths"),
        ("ties.csv --edge-weights length", "length", "are lengths"),
        ("ties.csv --edge-weights none", "none", "are ignored"),
        ("ties.csv --preset paper", "none", "are ignored"),
        ("ties.csv --preset paper --edge-weights strength", "strength", "are strengths"),
    ] {
        let summary = shell.succeed(&format!("layout {arguments} --report report.json")).stderr;
        assert!(summary.contains(words), "{arguments}: {summary}");
        assert!(shell.read("report.json").contains(&format!("\"edgeWeights\": \"{sense}\"")), "{arguments}");
    }
    assert!(!shell.succeed("layout mesh.txt").stderr.contains("ties"));
    assert!(shell.succeed("info roads.csv").stdout.contains("\"km\" are lengths"));
    let info = shell.json("info roads.csv --json");
    assert_eq!([&info["edgeWeights"], &info["weightName"]], ["length", "km"]);
    for command in ["layout", "convert", "metrics"] {
        shell.fail(&format!("{command} ties.csv --edge-weights heavy"), 2, "strength");
    }
}

#[test]
fn a_weighted_drawing_keeps_ties_better_than_one_that_ignores_them() {
    let shell = Shell::new().with_teams();
    let ties = |choice: &str| {
        shell.succeed(&format!("layout teams.csv -o drawn.csv --edge-weights {choice}"));
        shell.json("metrics teams.csv drawn.csv --json")["ties"].as_f64().unwrap()
    };
    assert!(ties("auto") > 2.0 * ties("none"));
    let printed = shell.succeed("metrics teams.csv drawn.csv").stdout;
    assert!(printed.contains("\nties ") && printed.contains("\ncrowded "));
    assert!(shell.json("metrics teams.csv drawn.csv --json --edge-weights none").get("ties").is_none());
}

#[test]
fn each_command_warns_once_of_a_negative_weight() {
    let shell = Shell::new().with("signed.csv", "source,target,weight\na,b,1\nb,c,5\nc,a,-2\n");
    for line in [
        "layout signed.csv -o drawn.gexf -o drawn.svg --quiet",
        "convert signed.csv -o drawn.svg",
        "convert drawn.gexf -o drawn.svg",
        "metrics drawn.gexf",
    ] {
        assert_eq!(shell.succeed(line).stderr.matches("negative weight").count(), 1, "{line}");
    }
}
