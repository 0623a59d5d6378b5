import os
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FIXTURES = ROOT / "fixtures"
SHARED = ROOT.parent / "shared"
CORPUS = SHARED / "corpus"
KICAD9_ROOT = Path(os.environ.get("RELNET_KICAD_ROOT", "/var/cache/relnet/kicad9"))
