# A name, indices or saturated values that suggest a special soil. Until it is tested, it is taken as such.

facts:
  layer.named_collapsible: {type: flag, label: {en: "its name suggests loess or collapse", uk: "назва вказує на лес або просідання"}}
  layer.named_swelling: {type: flag, label: {en: "its name suggests swelling", uk: "назва вказує на набрякання"}}
  layer.named_organic: {type: flag, label: {en: "its name suggests peat", uk: "назва вказує на заторфованість"}}
  layer.named_saline: {type: flag, label: {en: "its name suggests salts", uk: "назва вказує на засоленість"}}
  layer.named_fill: {type: flag, label: {en: "its name suggests fill", uk: "назва вказує на насип"}}
  layer.named_eluvial: {type: flag, label: {en: "its name suggests eluvium", uk: "назва вказує на елювій"}}
  layer.named_frost_heave: {type: flag, label: {en: "its name suggests frost heave", uk: "назва вказує на морозне здимання"}}
  layer.softening: {label: {en: "natural modulus over the saturated one", uk: "відношення природного модуля деформації до модуля у водонасиченому стані"}}
  layer.below_floor_m: {unit: m, label: {en: "depth of its top below the lowest floor", uk: "глибина покрівлі шару нижче найнижчої підлоги"}}
  layer.light_unscreened: {type: flag, label: {en: "a unit weight up to 17 kN/m³, with the saturation unknown", uk: "питома вага до 17 кН/м³ за невідомого водонасичення"}}
  layer.fat_unscreened: {type: flag, label: {en: "high limits of plasticity, with an index missing", uk: "високі межі пластичності за неповних показників"}}

tables:
  name_hints:
    name: {en: "Words in a layer's name that suggest a special soil", uk: "Слова в назві шару, що вказують на особливий ґрунт"}
    source: {basis: practice}

rules:
  - id: collapsible.by-name
    when: {layer.named_collapsible: true, layer.soil: [silty_sand, sandy_loam, loam, clay], layer.origin: {not: loess}, layer.collapse_data: missing, layer.submerged: false, layer.saturation: {at_most: 0.8}}
    then:
      hazard: collapsible
      ask:
        field: "{layer.field}.collapse"
        text:
          en: "Test “{layer.name}” for collapse, or confirm that it does not collapse."
          uk: "Випробуйте шар «{layer.name}» на просадочність або підтвердьте, що він непросадочний."
    if_unknown: apply
    source: {basis: practice}
    because:
      en: "“{layer.name}” is named as loess or as collapsible and has no collapse test, so it is taken as collapsible."
      uk: "Шар «{layer.name}» названо лесовим або просадочним, а випробувань на просадочність немає, тому його прийнято просадочним."
    examples:
      fires: {layer.named_collapsible: true, layer.soil: loam, layer.origin: unstated, layer.collapse_data: missing, layer.submerged: false, layer.saturation: 0.8}
      holds: [{layer.collapse_data: none}, {layer.saturation: 0.81}]

  - id: collapsible.softens
    when: {layer.soil: [sandy_loam, loam], layer.origin: {not: loess}, layer.softening: {at_least: 2}, layer.swelling_data: {not: given}, layer.saline_data: {not: given}, layer.collapse_data: missing, layer.submerged: false, layer.saturation: {at_most: 0.8}}
    then:
      hazard: collapsible
      ask:
        field: "{layer.field}.collapse"
        text:
          en: "Test “{layer.name}” for collapse, or confirm that it does not collapse."
          uk: "Випробуйте шар «{layer.name}» на просадочність або підтвердьте, що він непросадочний."
    if_unknown: apply
    source: {basis: practice}
    because:
      en: "“{layer.name}” is {layer.softening:.1f} times softer when saturated, as loess is, and has no collapse test, so it is taken as collapsible."
      uk: "Шар «{layer.name}» після водонасичення стає у {layer.softening:.1f} раза стисливішим, як лес, а випробувань на просадочність немає, тому його прийнято просадочним."
    examples:
      fires: {layer.soil: loam, layer.origin: unstated, layer.softening: 2, layer.swelling_data: missing, layer.saline_data: missing, layer.collapse_data: missing, layer.submerged: false, layer.saturation: 0.8}
      holds: [{layer.softening: 1.99}, {layer.collapse_data: none}]

  - id: collapsible.dry-and-lean
    when: {layer.soil: [sandy_loam, loam], layer.origin: [unstated, aeolian, deluvial, proluvial], layer.collapse_data: missing, layer.submerged: false, layer.void_ratio: {at_least: 0.7, below: 0.8}, layer.saturation: {below: 0.7}, layer.collapse_index: {below: 0.1}}
    then:
      hazard: collapsible
      ask:
        field: "{layer.field}.collapse"
        text:
          en: "Test “{layer.name}” for collapse, or confirm that it does not collapse."
          uk: "Випробуйте шар «{layer.name}» на просадочність або підтвердьте, що він непросадочний."
    source: {basis: practice}
    because:
      en: "“{layer.name}” is dry, and would be all but liquid if its pores filled with water. It has no collapse test, so it is taken as collapsible."
      uk: "Шар «{layer.name}» маловологий, а після заповнення пор водою стане майже текучим. Випробувань на просадочність немає, тому його прийнято просадочним."
    examples:
      fires: {layer.soil: loam, layer.origin: unstated, layer.collapse_data: missing, layer.submerged: false, layer.void_ratio: 0.7, layer.saturation: 0.69, layer.collapse_index: 0.09}
      holds: [{layer.void_ratio: 0.69}, {layer.saturation: 0.7}, {layer.collapse_index: 0.1}]

  - id: collapsible.moist-and-porous
    when: {layer.soil: [sandy_loam, loam], layer.origin: [unstated, aeolian, deluvial, proluvial], layer.collapse_data: missing, layer.submerged: false, layer.void_ratio: {at_least: 0.8}, layer.saturation: {at_least: 0.7, below: 0.8}, layer.collapse_index: {below: 0.1}}
    then:
      hazard: collapsible
      ask:
        field: "{layer.field}.collapse"
        text:
          en: "Test “{layer.name}” for collapse, or confirm that it does not collapse."
          uk: "Випробуйте шар «{layer.name}» на просадочність або підтвердьте, що він непросадочний."
    source: {basis: practice}
    because:
      en: "“{layer.name}” is porous like loess (void ratio {layer.void_ratio:.2f}) and not saturated. It has no collapse test, so it is taken as collapsible."
      uk: "Шар «{layer.name}» пористий, як лес (коефіцієнт пористості {layer.void_ratio:.2f}), і не водонасичений. Випробувань на просадочність немає, тому його прийнято просадочним."
    examples:
      fires: {layer.soil: loam, layer.origin: unstated, layer.collapse_data: missing, layer.submerged: false, layer.void_ratio: 0.8, layer.saturation: 0.79, layer.collapse_index: 0.09}
      holds: [{layer.void_ratio: 0.79}, {layer.saturation: 0.8}]

  - id: swelling.by-name
    when: {layer.named_swelling: true, layer.swelling_data: missing}
    then:
      hazard: swelling
      ask:
        field: "{layer.field}.swelling"
        text:
          en: "Test “{layer.name}” for swelling and shrinkage, or confirm that it does not swell."
          uk: "Випробуйте шар «{layer.name}» на набрякання й усадку або підтвердьте, що він не набрякає."
    source: {basis: practice}
    because:
      en: "“{layer.name}” is named as swelling and has no swelling test, so it is taken as such."
      uk: "Шар «{layer.name}» названо набрякливим, а випробувань на набрякання немає, тому його прийнято таким."
    examples:
      fires: {layer.named_swelling: true, layer.swelling_data: missing}
      holds: [{layer.swelling_data: none}]

  - id: swelling.softens
    when: {layer.soil: clay, layer.origin: {not: loess}, layer.softening: {at_least: 2}, layer.collapse_data: {not: given}, layer.saline_data: {not: given}, layer.swelling_data: missing, layer.submerged: false}
    then:
      hazard: swelling
      ask:
        field: "{layer.field}.swelling"
        text:
          en: "Test “{layer.name}” for swelling and shrinkage, or confirm that it does not swell."
          uk: "Випробуйте шар «{layer.name}» на набрякання й усадку або підтвердьте, що він не набрякає."
    source: {basis: practice}
    because:
      en: "The clay “{layer.name}” is {layer.softening:.1f} times softer when saturated and has no swelling test, so it is taken as swelling."
      uk: "Глина «{layer.name}» після водонасичення стає у {layer.softening:.1f} раза стисливішою, а випробувань на набрякання немає, тому її прийнято набрякливою."
    examples:
      fires: {layer.soil: clay, layer.origin: marine, layer.softening: 2, layer.collapse_data: missing, layer.saline_data: missing, layer.swelling_data: missing, layer.submerged: false}
      holds: [{layer.softening: 1.99}, {layer.swelling_data: none}]

  - id: swelling.fat-clay-near-the-surface
    when: {layer.soil: clay, layer.swelling_data: missing, layer.submerged: false, layer.below_floor_m: {below: 6}, layer.plasticity_index: {at_least: 0.25}, layer.collapse_index: {at_least: 0.3}, layer.liquidity_index: {at_most: 0.5}}
    then:
      hazard: swelling
      ask:
        field: "{layer.field}.swelling"
        text:
          en: "Test “{layer.name}” for swelling and shrinkage, or confirm that it does not swell."
          uk: "Випробуйте шар «{layer.name}» на набрякання й усадку або підтвердьте, що він не набрякає."
    source: {basis: practice}
    because:
      en: "“{layer.name}” is a plastic clay near the surface, dense enough to swell. It has no swelling test, so it is taken as swelling."
      uk: "Шар «{layer.name}» — високопластична глина поблизу поверхні, досить щільна, щоб набрякати. Випробувань на набрякання немає, тому її прийнято набрякливою."
    examples:
      fires: {layer.soil: clay, layer.swelling_data: missing, layer.submerged: false, layer.below_floor_m: 5.9, layer.plasticity_index: 0.25, layer.collapse_index: 0.3, layer.liquidity_index: 0.5}
      holds: [{layer.below_floor_m: 6}, {layer.plasticity_index: 0.24}, {layer.collapse_index: 0.29}, {layer.liquidity_index: 0.51}]

  - id: organic.by-name
    when: {layer.named_organic: true, layer.soil: {not: [topsoil, rock, peat, mud, sapropel]}, layer.organic_content_data: missing}
    then:
      hazard: organic
      ask:
        field: "{layer.field}.organic_content"
        text:
          en: "Find the organic content of “{layer.name}”."
          uk: "Визначте вміст органічної речовини в шарі «{layer.name}»."
    source: {basis: practice}
    because:
      en: "“{layer.name}” is named as peaty and its organic content is unknown, so it is taken as peaty."
      uk: "Шар «{layer.name}» названо заторфованим, а вміст органічної речовини невідомий, тому його прийнято заторфованим."
    examples:
      fires: {layer.named_organic: true, layer.soil: loam, layer.organic_content_data: missing}
      holds: [{layer.organic_content_data: given}, {layer.soil: peat}]

  - id: saline.by-name
    when: {layer.named_saline: true, layer.saline_data: missing}
    then:
      hazard: saline
      ask:
        field: "{layer.field}.saline"
        text:
          en: "Find the salt content of “{layer.name}”, and test it for suffusion."
          uk: "Визначте вміст солей у шарі «{layer.name}» і випробуйте його на суфозійний стиск."
    source: {basis: practice}
    because:
      en: "“{layer.name}” is named as saline and has no salt analysis, so it is taken as such."
      uk: "Шар «{layer.name}» названо засоленим, а аналізу на солі немає, тому його прийнято таким."
    examples:
      fires: {layer.named_saline: true, layer.saline_data: missing}
      holds: [{layer.saline_data: none}]

  - id: fill.by-name
    when: {layer.named_fill: true, layer.soil: {not: [fill, topsoil]}, layer.origin: unstated, layer.fill_data: missing}
    then: {hazard: fill, mark: made_ground}
    source: {basis: practice}
    because:
      en: "“{layer.name}” is named as fill, so it is taken as fill of unknown kind."
      uk: "Шар «{layer.name}» названо насипним, тому його прийнято насипом невідомого виду."
    examples:
      fires: {layer.named_fill: true, layer.soil: loam, layer.origin: unstated, layer.fill_data: missing}
      holds: [{layer.origin: alluvial}]

  - id: eluvial.by-name
    when: {layer.named_eluvial: true, layer.origin: unstated, layer.eluvium_data: missing}
    then: {hazard: eluvial, demand: [eluvium_profile]}
    source: {basis: practice}
    because:
      en: "“{layer.name}” is named as eluvium, so it is taken as such."
      uk: "Шар «{layer.name}» названо елювіальним, тому його прийнято таким."
    examples:
      fires: {layer.named_eluvial: true, layer.origin: unstated, layer.eluvium_data: missing}
      holds: [{layer.origin: alluvial}]

  - id: frost_heave.by-name
    when: {layer.named_frost_heave: true, layer.top_m: {below: 1.5}, site.frost_heave_data: missing}
    then: {hazard: frost_heave}
    source: {basis: practice}
    because:
      en: "“{layer.name}” is named as a soil that heaves, and lies within reach of the frost."
      uk: "Шар «{layer.name}» названо здимальним, і він залягає в зоні можливого промерзання."
    examples:
      fires: {layer.named_frost_heave: true, layer.top_m: 1.4, site.frost_heave_data: missing}
      holds: [{layer.top_m: 1.5}, {site.frost_heave_data: none}]

  - id: organic.too-light-for-mineral-soil
    when: {layer.soil: [sandy_loam, loam, clay], layer.void_ratio: {at_least: 1.8}, layer.organic_content_data: missing}
    then:
      hazard: organic
      ask:
        field: "{layer.field}.organic_content"
        text: {en: "Test “{layer.name}” for organic matter.", uk: "Визначте вміст органічних речовин у шарі «{layer.name}»."}
    source: {doc: dbn, clause: "9.3.1", basis: practice}
    because:
      en: "“{layer.name}” has a void ratio of {layer.void_ratio:.2f}, which mineral soil hardly reaches."
      uk: "Коефіцієнт пористості шару «{layer.name}» — {layer.void_ratio:.2f}; мінеральним ґрунтам він майже не властивий."
    examples:
      fires: {layer.soil: clay, layer.void_ratio: 1.8, layer.organic_content_data: missing}
      holds: [{layer.void_ratio: 1.79}, {layer.organic_content_data: given}]

  - id: collapsible.light-and-unscreened
    when: {layer.soil: [sandy_loam, loam], layer.origin: [unstated, aeolian, deluvial, proluvial], layer.collapse_data: missing, layer.organic_content_data: {not: given}, layer.submerged: false, layer.light_unscreened: true}
    then:
      hazard: collapsible
      ask:
        field: "{layer.field}.collapse"
        text:
          en: "Test “{layer.name}” for collapse, or confirm that it does not collapse."
          uk: "Випробуйте шар «{layer.name}» на просадочність або підтвердьте, що він непросадочний."
    source: {basis: practice}
    because:
      en: "“{layer.name}” is as light as loess, and lacks the indices that could clear it. It has no collapse test, so it is taken as collapsible."
      uk: "Шар «{layer.name}» легкий, як лес, а показників, що зняли б підозру, бракує. Випробувань на просідання немає, тому його вважають просідаючим."
    examples:
      fires: {layer.soil: loam, layer.origin: unstated, layer.collapse_data: missing, layer.organic_content_data: missing, layer.submerged: false, layer.light_unscreened: true}
      holds: [{layer.light_unscreened: false}, {layer.collapse_data: none}]

  - id: swelling.fat-and-unscreened
    when: {layer.soil: clay, layer.swelling_data: missing, layer.submerged: false, layer.below_floor_m: {below: 6}, layer.fat_unscreened: true}
    then:
      hazard: swelling
      ask:
        field: "{layer.field}.swelling"
        text:
          en: "Test “{layer.name}” for swelling and shrinkage, or confirm that it does not swell."
          uk: "Випробуйте шар «{layer.name}» на набрякання й усадку або підтвердьте, що він не набрякає."
    source: {basis: practice}
    because:
      en: "“{layer.name}” is a plastic clay near the surface, and lacks the indices that could clear it. It has no swelling test, so it is taken as swelling."
      uk: "Шар «{layer.name}» — високопластична глина біля поверхні, а показників, що зняли б підозру, бракує. Випробувань на набрякання немає, тому її вважають набрякаючою."
    examples:
      fires: {layer.soil: clay, layer.swelling_data: missing, layer.submerged: false, layer.below_floor_m: 5.9, layer.fat_unscreened: true}
      holds: [{layer.below_floor_m: 6}, {layer.fat_unscreened: false}]

  - id: swelling.natural-strength
    when: {layer.swelling_data: given, layer.saturated_data: missing}
    then: {assume: "{layer.field}.saturated"}
    source: {doc: shvets, clause: "7.3", basis: practice}
    because:
      en: "“{layer.name}” has no test at saturation, so it is assumed to keep its strength after it swells. Wet values may need wider bases."
      uk: "Шар «{layer.name}» не випробувано у водонасиченому стані, тому прийнято, що після набрякання він зберігає міцність. Характеристики після замочування можуть потребувати ширшої підошви."
    examples:
      fires: {layer.swelling_data: given, layer.saturated_data: missing}
      holds: [{layer.saturated_data: given}, {layer.swelling_data: none}]
