# The key number of each topic, as formulas of the knowledge base. The first that the site has a working of is asked for.

numbers:
  ordinary: [design_resistance, pile_capacity, void_ratio]
  collapsible: [self_weight_collapse, collapse]
  swelling: [heave, surface_heave]
  organic: [undrained_resistance, soft_drag, settlement]
  eluvial: [weathering]
  saline: [suffusion]
  fill: [self_compaction_settlement, settlement]
  hydraulic_fill: [self_compaction_settlement, settlement]
  frozen: [thaw_settlement]
  frost_heave: [frost_uplift, design_frost_depth]
  flooding: [ballast]
  undermined: [ground_movement, mining_tilt]
  landslide: [slope_factor]
  seismic: [seismic_allowed, site_intensity]
  neighbours: [neighbour_settlement]

# A sum under this many centimetres is too small to be worth asking for.
least_cm: 0.5

# Offered as wrong reasons, where they are not the right ones.
usual_checks: [pressure, settlement, bearing_capacity, weak_layer, sliding]
usual_bans: [organic.no-direct-bearing, karst.separate-footings, shallow.unsuitable-soil]
