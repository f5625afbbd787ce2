"""Reference design values. The tables are transcriptions; docs/materials.md credits their publishers and sources."""

from calcreport.nds.materials.library import Listing, find, search, specific_gravity
from calcreport.nds.materials.material import CrossSection, Kind, Material, Product

__all__ = ["CrossSection", "Kind", "Listing", "Material", "Product", "find", "search", "specific_gravity"]
