"""The text of `relnet power`, and the chain of supplies in that of `explain`."""

from __future__ import annotations

from collections.abc import Iterator

from relnet.analysis.case import Case
from relnet.analysis.members import Member, boards_of
from relnet.analysis.supply_findings import power_findings
from relnet.design.model import Part
from relnet.power.levels import describe
from relnet.power.results import PowerModel, Rail
from relnet.report.console.terminal import SEVERITY_TONES, Block, Line
from relnet.report.power import phrases
from relnet.report.power.outline import loads_table, open_points_table, supplies_table, tree_table
from relnet.report.table import Column, Table

_MOST_CHAINS = 2
_MOST_NETS = 4


def power_text(case: Case) -> list[Block]:
    """All that `relnet power` prints, board by board."""
    blocks: list[Block] = [Line(case.survey.design.name, "title")]
    for board in boards_of(case):
        blocks += _of_board(board)
    return blocks


def _of_board(board: Member[Case]) -> Iterator[Block]:
    case = board.own
    power = case.points.power
    tree = tree_table(power.tree, board.said("Power tree"))
    if not tree.rows:
        reason = "no net has a supply's name or a known source" if case.survey.design.nets else "the input has no nets"
        yield from ("", board.said(f"No supply was found: {reason}."))
    tables = (
        tree,
        supplies_table(case, "Converters and switches"),
        loads_table(power.tree, "Loads"),
        open_points_table(power.open_points, "Open points"),
    )
    yield from (table for table in tables if table.rows)
    if findings := power_findings(case):
        yield from ("", Line("Findings", "title"))
    for finding in findings:
        tone = SEVERITY_TONES.get(finding.severity, "")
        yield Line(f"{finding.severity} ({finding.rule}): {finding.message} {finding.fix}", tone, 2)


def chain_table(power: PowerModel, part: Part) -> Table:
    """From the source down to the nets that a part is on."""
    nets = list(dict.fromkeys(pin.net for pin in part.pins if pin.net))
    behind = (_rail_behind(net, power) for net in nets)
    rails = {rail.name: rail for rail in behind if rail}
    # The supplies that lie deepest in the tree have the others on their way.
    paths = sorted(map(power.tree.path_to, rails.values()), key=len, reverse=True)[:_MOST_CHAINS]
    on_the_way = {rail.name: rail for path in paths for rail in path}
    rows = [
        (rail.label, phrases.volts_text(rail.level), phrases.amps_text(rail.draw), phrases.source_text(rail))
        for rail in on_the_way.values()
    ]
    own_nets = nets if len(nets) <= _MOST_NETS else []
    for net in own_nets:
        level = power.levels.get(net)
        if level and net not in power.tree.rail_of and level.evidence.kind != "ground":
            rows.append((net, phrases.volts_text(level), "", describe(level.evidence)))
    columns = (Column("Net"), Column("Voltage", str), Column("Current", str), Column("How"))
    return Table("From the source to this part", columns, rows)


def _rail_behind(net: str, power: PowerModel) -> Rail | None:
    """The rail that the net is, or that its voltage comes from."""
    seen = set()
    while net not in power.tree.rail_of and net in power.levels and net not in seen:
        seen.add(net)
        net = power.levels[net].evidence.net
    return power.tree.rail_of.get(net)
