# Frost heave. On other sites the founding depth alone deals with frost.

hazards:
  frost_heave:
    name: {en: Frost heave, uk: Морозне здимання}
    values: [frost_heave.tangential_kpa]

facts:
  site.frost_heave_data: {type: word, words: [given, none, missing], label: {en: frost heave data, uk: дані про морозне здимання}}
  frost_heave.tangential_kpa: {unit: kPa, label: {en: tangential force of frost heave, uk: питома дотична сила морозного здимання}}
  frost_heave.tested: {type: flag, label: {en: the tangential force is tested, uk: дотичну силу визначено дослідом}}
  frost_heave.uplift_to_load: {label: {en: frost uplift over the load that holds it, uk: відношення сили здимання до утримувального навантаження}}
  frost_heave.water_below_frost_m: {unit: m, label: {en: depth of the groundwater below the frost, uk: відстань від межі промерзання до підземних вод}}
  variant.frost_backfill_m: {design: true, unit: m, label: {en: width of the non-heaving backfill, uk: ширина нездимальної засипки}}
  frost_heave.needs_no_water: {type: flag, label: {en: "the soil heaves at any groundwater level", uk: "ґрунт здимається за будь-якого рівня підземних вод"}}

rules:
  - id: frost_heave.screen
    when: {site.frost_heave_data: [given, missing]}
    then: {demand: [frost_heave_screen]}
    source: {doc: shvets, clause: "7.12", basis: textbook}
    because:
      en: Clayey soil and fine or silty sand heave as they freeze, if they are wet enough.
      uk: Глинисті ґрунти, дрібні й пилуваті піски за достатньої вологості здимаються при промерзанні.
    examples: {fires: {site.frost_heave_data: missing}, holds: {site.frost_heave_data: none}}

  - id: frost_heave.stated
    when: {site.frost_heave_data: given}
    then: {hazard: frost_heave}
    source: {doc: dbn, clause: "9.7.1", basis: norm}
    because:
      en: The survey reports soil that heaves as it freezes.
      uk: За даними вишукувань ґрунти здимаються при промерзанні.
    examples: {fires: {site.frost_heave_data: given}, holds: [{site.frost_heave_data: none}, {site.frost_heave_data: missing}]}

  - id: frost_heave.light-building
    when: {frost_heave.uplift_to_load: {above: 1}, frost_heave.water_below_frost_m: {at_most: 2}}
    then: {hazard: frost_heave}
    source: {doc: shvets, clause: "7.12", basis: practice}
    because:
      en: Groundwater is within 2 m of the frost, and the freezing soil grips with {frost_heave.tangential_kpa:.0f} kPa, about {frost_heave.uplift_to_load:.1f} times what the lightest support holds down.
      uk: Підземні води залягають не глибше 2 м від межі промерзання, а дотична сила здимання {frost_heave.tangential_kpa:.0f} кПа приблизно в {frost_heave.uplift_to_load:.1f} раза перевищує навантаження на найлегшу опору.
    examples:
      fires: {frost_heave.uplift_to_load: 1.01, frost_heave.water_below_frost_m: 2}
      holds: [{frost_heave.uplift_to_load: 1}, {frost_heave.water_below_frost_m: 2.01}]

  - id: frost_heave.wet-enough
    when: {frost_heave.uplift_to_load: {above: 1}, frost_heave.needs_no_water: true}
    then: {hazard: frost_heave}
    source: {doc: dbn, clause: "9.7.4, Г.2", basis: practice}
    because:
      en: "The clayey soil is wet enough to heave at any groundwater level, and grips with {frost_heave.tangential_kpa:.0f} kPa, about {frost_heave.uplift_to_load:.1f} times what the lightest support holds down."
      uk: "Глинистий ґрунт досить вологий, щоб здиматися за будь-якого рівня підземних вод; дотична сила {frost_heave.tangential_kpa:.0f} кПа приблизно в {frost_heave.uplift_to_load:.1f} раза перевищує те, що утримує найлегша опора."
    examples:
      fires: {frost_heave.uplift_to_load: 1.01, frost_heave.needs_no_water: true}
      holds: [{frost_heave.uplift_to_load: 1}, {frost_heave.needs_no_water: false}]

  - id: frost_heave.force-by-table
    when: {hazard.frost_heave: true, frost_heave.tested: false, frost_heave.tangential_kpa: {above: 0}}
    then: {assume: site.frost_heave.tangential_kpa}
    source: {doc: shvets, clause: "7.12", basis: textbook}
    because:
      en: The tangential force of frost heave is taken from the table as {frost_heave.tangential_kpa:.0f} kPa, for the worst soil within the frost depth.
      uk: Питому дотичну силу здимання {frost_heave.tangential_kpa:.0f} кПа прийнято за таблицею для найгіршого ґрунту в межах промерзання.
    examples:
      fires: {hazard.frost_heave: true, frost_heave.tested: false, frost_heave.tangential_kpa: 80}
      holds: {frost_heave.tested: true}

  - id: frost_heave.shallow
    when: {hazard.frost_heave: true, variant.family: shallow, variant.insulated: false}
    then: {demand: [frost_uplift, frost_lift]}
    source: {doc: dbn, clause: "9.7.4, 9.7.5", basis: practice}
    note:
      en: "Only the permanent load holds, taken as 0.8 of the service load. The least grip of a backfill, 110 kPa, is that of SP 22.13330.2016, 6.8.6, table 6.12, which is not in force in Ukraine."
      uk: "Утримує лише постійне навантаження, прийняте як 0,8 експлуатаційного. Найменшу дотичну силу для зворотної засипки, 110 кПа, взято із СП 22.13330.2016, 6.8.6, табл. 6.12, який в Україні не чинний."
    because:
      en: A foundation must resist the frost's grip on its sides, and one above the frost depth must also tolerate the heave under it.
      uk: Фундамент перевіряють на стійкість проти дотичних сил здимання, а закладений вище глибини промерзання — також за деформаціями здимання.
    examples: {fires: {hazard.frost_heave: true, variant.family: shallow, variant.insulated: false}, holds: [{variant.family: pile}, {hazard.frost_heave: false}]}

  - id: frost_heave.piles
    when: {hazard.frost_heave: true, variant.family: pile}
    then: {demand: [pile_frost_uplift], measures: [frost_backfill, pile_tests]}
    source: {doc: dbn, clause: "8.5.5.32-8.5.5.35", basis: norm}
    because:
      en: Piles in heaving soil are checked against uplift and load-tested, and their caps are shielded from the frost's grip.
      uk: Палі в здимальних ґрунтах перевіряють на підйом і випробовують, а ростверк захищають від сил здимання.
    examples: {fires: {hazard.frost_heave: true, variant.family: pile}, holds: {variant.family: shallow}}

  - id: frost_heave.backfill
    when: {variant.frost_backfill_m: {above: 0}}
    then: {advise: true, measures: [frost_backfill]}
    source: {doc: dbn, clause: "9.7.6", basis: practice}
    because:
      en: The foundation holds against the frost only with {variant.frost_backfill_m} m of drained, non-heaving backfill around it.
      uk: Фундамент стійкий проти здимання лише з дренованою засипкою пазух нездимальним ґрунтом завширшки {variant.frost_backfill_m} м.
    examples: {fires: {variant.frost_backfill_m: 0.2}, holds: {variant.frost_backfill_m: 0}}

  - id: frost_heave.protection
    when: {hazard.frost_heave: true}
    then: {measures: [frost_protection]}
    source: {doc: shvets, clause: "7.12", basis: practice}
    because:
      en: "Draining and insulating the soil lessens its heave. The checks count on the permanent load, so an unloaded foundation must not be left to freeze."
      uk: "Осушення й утеплення ґрунту зменшують здимання. Перевірки враховують постійне навантаження, тому ненавантажений фундамент не можна залишати промерзати."
    examples: {fires: {hazard.frost_heave: true}, holds: {hazard.frost_heave: false}}
