# What every site needs: frost, groundwater, soil that cannot carry a base.

facts:
  site.wetting: {type: word, words: [possible, excluded], label: {en: wetting of the ground, uk: замочування ґрунтів}}
  site.groundwater_depth_m: {unit: m, label: {en: groundwater depth, uk: глибина підземних вод}}
  site.groundwater_depth_m_data: {type: word, words: &data [given, none, missing], label: {en: groundwater level, uk: рівень підземних вод}}
  site.borehole_depth_m: {unit: m, label: {en: depth explored, uk: розвідана глибина}}
  site.borehole_count: {label: {en: boreholes, uk: кількість свердловин}}
  building.structure:
    type: word
    words: [rc_frame, rc_frame_belted, steel_frame, steel_frame_belted, hinged, panel, brick, brick_reinforced, monolithic, silo, chimney, tower, timber, aerated_block, tank]
    label: {en: structure, uk: конструктивна схема}
  building.consequence_class: {type: word, words: [CC1, CC2, CC3], label: {en: consequence class, uk: клас наслідків}}
  building.length_m: {unit: m, label: {en: length of the building, uk: довжина будівлі}}
  building.width_m: {unit: m, label: {en: width of the building, uk: ширина будівлі}}
  building.height_m: {unit: m, label: {en: height of the building, uk: висота будівлі}}
  building.basement_depth_m: {unit: m, label: {en: basement depth, uk: глибина підвалу}}
  building.heated: {type: flag, label: {en: the building is heated, uk: будівля опалювана}}
  building.walls: {type: flag, label: {en: bearing walls, uk: несучі стіни}}
  building.columns: {type: flag, label: {en: separate supports, uk: окремі опори}}
  building.eccentric: {type: flag, label: {en: eccentric load, uk: позацентрове навантаження}}
  building.shear_ratio: {label: {en: horizontal over vertical load, uk: відношення горизонтального навантаження до вертикального}}
  building.uplift: {type: flag, label: {en: uplift on a support, uk: висмикувальне навантаження}}
  building.thrust: {type: flag, label: {en: thrust frames, uk: розпірні конструкції}}
  building.tower: {type: flag, label: {en: a tower base, uk: баштова опора}}
  building.heaviest_kn: {unit: kN, label: {en: largest load on a support or a metre of wall, uk: найбільше навантаження на опору або метр стіни}}
  building.support_types: {label: {en: kinds of support, uk: кількість типів опор}}
  frost.normative_depth_m: {unit: m, label: {en: normative frost depth, uk: нормативна глибина промерзання}}
  frost.design_depth_m: {unit: m, label: {en: design frost depth, uk: розрахункова глибина промерзання}}
  layer.name: {type: text, label: {en: name, uk: назва}}
  layer.field: {type: text, label: {en: place in the project file, uk: місце у файлі проєкту}}
  layer.soil:
    type: word
    words: &soils [topsoil, fill, rock, coarse, gravelly_sand, coarse_sand, medium_sand, fine_sand, silty_sand, sandy_loam, loam, clay, peat, mud, sapropel]
    label: {en: soil, uk: ґрунт}
  layer.soil_by_plasticity: {type: word, words: *soils, label: {en: soil by its plasticity index, uk: ґрунт за числом пластичності}}
  layer.misnamed: {type: flag, label: {en: the name disagrees with the plasticity index, uk: назва не відповідає числу пластичності}}
  layer.origin:
    type: word
    words: [unstated, loess, eluvial, alluvial, deluvial, lacustrine, fluvioglacial, moraine, jurassic, marine, aeolian, proluvial, biogenic, technogenic]
    label: {en: origin, uk: походження}
  layer.top_m: {unit: m, label: {en: depth of the top, uk: глибина покрівлі}}
  layer.bottom_m: {unit: m, label: {en: depth of the bottom, uk: глибина підошви}}
  layer.thickness_m: {unit: m, label: {en: thickness, uk: товщина}}
  layer.submerged: {type: flag, label: {en: wholly below the groundwater, uk: повністю нижче рівня підземних вод}}
  layer.reaches_water: {type: flag, label: {en: reaches the groundwater, uk: сягає рівня підземних вод}}
  layer.void_ratio: {label: {en: void ratio, uk: коефіцієнт пористості}}
  layer.saturation: {label: {en: degree of saturation, uk: коефіцієнт водонасичення}}
  layer.liquidity_index: {label: {en: liquidity index, uk: показник текучості}}
  layer.plasticity_index: {label: {en: plasticity index, uk: число пластичності}}
  layer.density: {type: word, words: [dense, medium, loose], label: {en: density, uk: щільність складу}}
  layer.consistency: {type: word, words: [hard, plastic, semi_hard, stiff, soft, very_soft, liquid], label: {en: consistency, uk: консистенція}}
  layer.phi_deg: {unit: deg, label: {en: friction angle, uk: кут внутрішнього тертя}}
  layer.c_kpa: {unit: kPa, label: {en: cohesion, uk: питоме зчеплення}}
  layer.e_mpa: {unit: MPa, label: {en: deformation modulus, uk: модуль деформації}}
  layer.permeability_m_day: {unit: m/day, label: {en: permeability, uk: коефіцієнт фільтрації}}
  layer.boulders: {type: flag, label: {en: boulders or other hard inclusions, uk: валуни або інші тверді включення}}
  layer.r_c_mpa: {unit: MPa, label: {en: uniaxial strength, uk: межа міцності на одновісний стиск}}
  site.water_rises: {type: flag, label: {en: "the groundwater is forecast to rise", uk: "прогнозують підйом підземних вод"}}
  layer.planned: {type: flag, label: {en: "new fill that raises the site", uk: "нове планувальне підсипання"}}
  layer.saturated_data: {type: word, words: [given, none, missing], label: {en: "test at saturation", uk: "випробування у водонасиченому стані"}}
  building.floor_load_kpa: {unit: kPa, label: {en: "load on the floor", uk: "навантаження на підлогу"}}

marks:
  unsuitable: {en: soil unfit to carry a base, uk: 'ґрунт, непридатний як основа'}

rules:
  - id: site.frost-depth
    when: {site.borehole_depth_m: {above: 0}}
    then: {demand: [frost_depth]}
    source: {doc: dbn, clause: "7.5.1", basis: norm}
    because:
      en: The founding depth depends on how deep the ground freezes.
      uk: Глибина закладання залежить від глибини сезонного промерзання ґрунтів.
    examples: {fires: {site.borehole_depth_m: 15}, holds: {site.borehole_depth_m: 0}}

  - id: site.groundwater-unknown
    when: {site.groundwater_depth_m_data: missing}
    then:
      verdict: undecided
      ask:
        field: site.groundwater_depth_m
        text:
          en: Find the groundwater level in the boreholes, or confirm that there is none.
          uk: Визначте рівень підземних вод у свердловинах або підтвердьте, що їх немає.
    source: {doc: dbn, clause: "7.4.1", basis: norm}
    because:
      en: The groundwater level is unknown; the sizes shown hold for dry ground only.
      uk: Рівень підземних вод невідомий; наведені розміри дійсні лише для необводненої основи.
    examples: {fires: {site.groundwater_depth_m_data: missing}, holds: [{site.groundwater_depth_m_data: none}, {site.groundwater_depth_m_data: given}]}

  - id: site.topsoil
    when: {layer.soil: topsoil}
    then: {mark: unsuitable}
    source: {doc: shvets, clause: "4.4", basis: practice}
    because:
      en: “{layer.name}” is topsoil, which a foundation must pass through.
      uk: Шар «{layer.name}» — рослинний ґрунт, який фундамент має прорізати.
    examples: {fires: {layer.soil: topsoil}, holds: {layer.soil: loam}}

  - id: site.misnamed-soil
    when: {layer.misnamed: true}
    then:
      advise: true
      ask:
        field: "{layer.field}.soil"
        text:
          en: Check the name of “{layer.name}” against its liquid and plastic limits.
          uk: Звірте назву шару «{layer.name}» з межами текучості й розкочування.
    source: {doc: manual_b, clause: "7.1", basis: textbook}
    because:
      en: “{layer.name}” is entered as {layer.soil}, but its plasticity index of {layer.plasticity_index:.2f} makes it {layer.soil_by_plasticity}. The entered name is used.
      uk: Шар «{layer.name}» задано як {layer.soil}, але за числом пластичності {layer.plasticity_index:.2f} це {layer.soil_by_plasticity}. У розрахунку використано задану назву.
    examples: {fires: {layer.misnamed: true}, holds: {layer.misnamed: false}}

  - id: site.deep-frost
    when: {frost.normative_depth_m: {above: 2.5}}
    then: advise
    source: {basis: practice}
    because:
      en: A frost depth of {frost.normative_depth_m} m is past the usual range of the method; confirm it by a thermal calculation.
      uk: Глибина промерзання {frost.normative_depth_m} м виходить за звичайні межі методу; підтвердьте її теплотехнічним розрахунком.
    examples: {fires: {frost.normative_depth_m: 2.51}, holds: {frost.normative_depth_m: 2.5}}

  - id: site.highest-class
    when: {building.consequence_class: CC3}
    then: {advise: true, measures: [monitoring]}
    source: {doc: dbn, clause: "7.1.9, 7.3.3", basis: practice}
    because:
      en: A CC3 building needs tested deformation moduli and a spatial analysis of the structure with its base; this consultation is only a first choice.
      uk: Для об’єкта класу СС3 потрібні модулі деформації за випробуваннями і просторовий розрахунок споруди разом з основою; ця консультація — лише попередній вибір.
    examples: {fires: {building.consequence_class: CC3}, holds: {building.consequence_class: CC2}}

  - id: site.wetted-soil
    when: {layer.saturated_data: given, site.wetting: possible}
    then: {demand: [wetted_soil]}
    source: {doc: dbn, clause: "7.4.1", basis: practice}
    because:
      en: "“{layer.name}” may get wet, so its values at saturation are used."
      uk: "Шар «{layer.name}» може замокнути, тому прийнято його характеристики у водонасиченому стані."
    examples:
      fires: {layer.saturated_data: given, site.wetting: possible}
      holds: [{site.wetting: excluded}, {layer.saturated_data: missing}]

  - id: site.risen-water
    when: {layer.saturated_data: given, layer.reaches_water: true, site.water_rises: true}
    then: {demand: [wetted_soil]}
    source: {doc: dbn, clause: "7.4.1", basis: practice}
    because:
      en: "The water is forecast to reach “{layer.name}”, so its values at saturation are used."
      uk: "За прогнозом вода досягне шару «{layer.name}», тому прийнято його характеристики у водонасиченому стані."
    examples:
      fires: {layer.saturated_data: given, layer.reaches_water: true, site.water_rises: true}
      holds: [{site.water_rises: false}, {layer.reaches_water: false}]

  - id: site.planned-fill
    when: {layer.planned: true}
    then: {mark: unsuitable}
    source: {basis: practice}
    because:
      en: "The fill that raises the site loads the ground, and no base is set on it."
      uk: "Планувальне підсипання навантажує основу; фундаменти на нього не спирають."
    examples:
      fires: {layer.planned: true}
      holds: [{layer.planned: false}]
