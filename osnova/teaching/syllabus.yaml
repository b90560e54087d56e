# What an exercise may ask about.

# Calculations that a student should know by name, under the hazard that calls for them.
calculations:
  ordinary: [pressure, settlement, pile_load]
  collapsible: [self_weight_collapse, collapse, wetted_loess, loess_drag]
  swelling: [base_heave, shrinkage, pile_heave]
  organic: [undrained_capacity, consolidation_time, soft_drag]
  eluvial: [eluvium_profile, eluvium_unevenness]
  saline: [suffusion, soaked_saline]
  fill: [self_compaction, fill_weight]
  hydraulic_fill: [self_compaction, fill_weight]
  frozen: [thaw_settlement, thaw_drag]
  frost_heave: [frost_uplift, frost_lift, pile_frost_uplift]
  flooding: [flotation]
  undermined: [mining_differential, mining_movement]
  karst: [sinkhole_bridge, sinkhole_piles]
  landslide: [slope_stability]
  seismic: [site_intensity, seismic_bearing, seismic_pile]

# Of each line, the first variant that suits the building is always asked about.
variants:
  - [strip, pad, strip_and_pad]
  - [raft]
  - [driven_pile]
