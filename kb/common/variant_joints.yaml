# Where piles must be fixed in their cap whatever the loads.

marks:
  no_side_support: {en: loose sand or liquid clayey soil, uk: пухкий пісок або текучий глинистий ґрунт}

rules:
  - id: site.liquid-soil
    when: {layer.liquidity_index: {above: 1}}
    then: {mark: no_side_support}
    source: {doc: dbn, clause: "8.5.1.10", basis: norm}
    because:
      en: "“{layer.name}” is liquid, and hardly holds a pile from the side."
      uk: "Шар «{layer.name}» текучий і майже не утримує палю з боків."
    examples:
      fires: {layer.liquidity_index: 1.01}
      holds: [{layer.liquidity_index: 1}]

  - id: site.loose-sand
    when: {layer.density: loose}
    then: {mark: no_side_support}
    source: {doc: dbn, clause: "8.5.1.10", basis: norm}
    because:
      en: "“{layer.name}” is loose, and hardly holds a pile from the side."
      uk: "Шар «{layer.name}» пухкий і майже не утримує палю з боків."
    examples:
      fires: {layer.density: loose}
      holds: [{layer.density: medium}]

  - id: pile.rigid-joint-in-weak-soil
    when: {variant.family: pile, variant.capless: false, variant.sunk: false, variant.above_no_side_support: true, variant.pile_in_unstable_soil: true}
    then: {measures: [rigid_pile_joint]}
    source: {doc: dbn, clause: "8.5.1.10", basis: norm}
    because:
      en: "The shafts stand in loose sand or liquid clayey soil, so the piles are fixed rigidly in the cap."
      uk: "Стовбури розташовані в пухкому піску або текучому глинистому ґрунті, тому палі жорстко закладають у ростверк."
    examples:
      fires: {variant.family: pile, variant.capless: false, variant.sunk: false, variant.above_no_side_support: true, variant.pile_in_unstable_soil: true}
      holds: [{variant.above_no_side_support: false}]

  - id: pile.rigid-joint-when-spliced
    when: {variant.driven: true, variant.capless: false, variant.pile_length_m: {above: 16}}
    then: {measures: [rigid_pile_joint]}
    source: {doc: dbn, clause: "8.5.1.10", basis: practice}
    because:
      en: "A precast pile {variant.pile_length_m} m long is spliced, so it is fixed rigidly in the cap."
      uk: "Збірну палю завдовжки {variant.pile_length_m} м складають із секцій, тому її жорстко закладають у ростверк."
    examples:
      fires: {variant.driven: true, variant.capless: false, variant.pile_length_m: 16.1}
      holds: [{variant.pile_length_m: 16}]
