/// A format that can be read.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
#[cfg_attr(feature = "snapshot", derive(serde::Serialize, serde::Deserialize))]
pub enum Format {
    /// One edge to a line, divided by white space.
    EdgeList,
    /// A node and its neighbours on each line.
    AdjacencyList,
    /// A table divided by commas, semicolons or bars.
    Csv,
    /// A table divided by tabs.
    Tsv,
    /// An Excel workbook.
    Xlsx,
    /// Matrix Market.
    MatrixMarket,
    /// METIS and Chaco.
    Metis,
    /// DIMACS.
    Dimacs,
    /// GraphML.
    GraphMl,
    /// GEXF.
    Gexf,
    /// The Graph Modelling Language.
    Gml,
    /// Graphviz's DOT.
    Dot,
    /// Pajek.
    Pajek,
    /// Cytoscape's simple interaction format.
    Sif,
    /// GUESS's graph data format.
    Gdf,
    /// The trivial graph format.
    Tgf,
    /// Netdraw's VNA.
    Vna,
    /// Any of the JSON dialects.
    Json,
    /// Cytoscape's XGMML.
    Xgmml,
    /// The Large Graph Layout's lists of neighbours.
    Lgl,
    /// UCINET's Data Language.
    Dl,
    /// A distance matrix of PHYLIP.
    Phylip,
    /// A table in Apache Parquet.
    Parquet,
}

impl Format {
    pub(crate) const ALL: [Self; 23] = [
        Self::EdgeList,
        Self::AdjacencyList,
        Self::Csv,
        Self::Tsv,
        Self::Xlsx,
        Self::MatrixMarket,
        Self::Metis,
        Self::Dimacs,
        Self::GraphMl,
        Self::Gexf,
        Self::Gml,
        Self::Dot,
        Self::Pajek,
        Self::Sif,
        Self::Gdf,
        Self::Tgf,
        Self::Vna,
        Self::Json,
        Self::Xgmml,
        Self::Lgl,
        Self::Dl,
        Self::Phylip,
        Self::Parquet,
    ];

    /// A stable name, such as `matrix-market`.
    pub fn name(self) -> &'static str {
        match self {
            Self::EdgeList => "edge-list",
            Self::AdjacencyList => "adjacency-list",
            Self::Csv => "csv",
            Self::Tsv => "tsv",
            Self::Xlsx => "xlsx",
            Self::MatrixMarket => "matrix-market",
            Self::Metis => "metis",
            Self::Dimacs => "dimacs",
            Self::GraphMl => "graphml",
            Self::Gexf => "gexf",
            Self::Gml => "gml",
            Self::Dot => "dot",
            Self::Pajek => "pajek",
            Self::Sif => "sif",
            Self::Gdf => "gdf",
            Self::Tgf => "tgf",
            Self::Vna => "vna",
            Self::Json => "json",
            Self::Xgmml => "xgmml",
            Self::Lgl => "lgl",
            Self::Dl => "dl",
            Self::Phylip => "phylip",
            Self::Parquet => "parquet",
        }
    }
}
