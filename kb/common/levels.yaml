# What cut and fill do to a site.

facts:
  site.water_over_surface_m: {unit: m, label: {en: groundwater above the planned surface, uk: рівень підземних вод над планувальною позначкою}}

rules:
  - id: flooding.cut-below-water
    when: {site.water_over_surface_m: {above: 0}}
    then:
      hazard: flooding
      verdict: undecided
      ask:
        field: site.planned_level_m
        text:
          en: Raise the planned level, or design the drainage of the whole site and give the lowered water level.
          uk: Підніміть планувальну позначку або запроєктуйте дренаж усього майданчика й задайте знижений рівень води.
    source: {doc: dbn, clause: "10.5.3", basis: practice}
    because:
      en: After the cut the groundwater would stand {site.water_over_surface_m:.2f} m above the ground.
      uk: Після зрізання підземні води стояли б на {site.water_over_surface_m:.2f} м вище поверхні.
    examples:
      fires: {site.water_over_surface_m: 0.01}
      holds: [{site.water_over_surface_m: 0}]
