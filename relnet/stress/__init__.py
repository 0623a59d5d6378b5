"""What each part has to bear: operating points from simulations and nets, temperatures, and derating."""

from relnet.stress.derating import derate
from relnet.stress.heat import warmed
from relnet.stress.loading import load_part
from relnet.stress.points import find_operating_points

__all__ = ["derate", "find_operating_points", "load_part", "warmed"]
