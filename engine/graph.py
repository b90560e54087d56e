"""The decision graph: every input, fact, firing, calculation and verdict, with edges from cause to effect."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal

if TYPE_CHECKING:
    import networkx as nx

Kind = Literal[
    "input", "fact", "rule", "hazard", "calculator", "sizing", "check", "variant", "measure", "question", "choice"
]


@dataclass(slots=True)
class Node:
    """`key` is the node's entry in the knowledge base or the project; `record` is what happened.

    | kind | record |
    | input | the Stratum, Load or part of the project |
    | fact | its value |
    | rule | a Firing |
    | calculator | its Workings |
    | sizing | the label of the size |
    | check | a Check |
    | hazard, variant, question | a HazardFound, VariantOutcome or Remark |
    """

    id: str
    kind: Kind
    key: str
    record: Any = None
    subject: str = "site"


class DecisionGraph:
    """Nodes keep the order in which they were reached."""

    def __init__(self) -> None:
        self.nodes: dict[str, Node] = {}
        self.edges: dict[tuple[str, str], None] = {}

    def add(self, kind: Kind, key: str, record: Any = None, subject: str = "site", *causes: str) -> str:
        """Add a node unless it is there, join its causes to it, and return its id."""
        node_id = f"{kind}:{key}" if subject == "site" else f"{kind}:{subject}:{key}"
        if node_id not in self.nodes:
            self.nodes[node_id] = Node(node_id, kind, key, record, subject)
        for cause in causes:
            self.edges[cause, node_id] = None
        return node_id

    @cached_property
    def network(self) -> "nx.DiGraph[str]":
        """The finished graph for queries; each node has `kind` and `node`. networkx is slow to import."""
        import networkx as nx

        network: nx.DiGraph[str] = nx.DiGraph()
        network.add_nodes_from((node.id, {"kind": node.kind, "node": node}) for node in self.nodes.values())
        network.add_edges_from(self.edges)
        return network

    def chain(self, node_id: str) -> list[Node]:
        """A node with everything that led to it, in the order reached."""
        import networkx as nx

        wanted = nx.ancestors(self.network, node_id) | {node_id}
        return [node for node in self.nodes.values() if node.id in wanted]
