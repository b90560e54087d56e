# Seismic regions.

hazards:
  seismic:
    name: {en: Seismic region, uk: Сейсмічний район}
    classes:
      I: {en: soil category I, uk: ґрунти I категорії}
      II: {en: soil category II, uk: ґрунти II категорії}
      III: {en: soil category III, uk: ґрунти III категорії}
      IV: {en: soil category IV, uk: ґрунти IV категорії}
    values: [seismic.site_intensity, seismic.soil_category]

marks:
  liquefiable: {en: soil that may lose its strength in an earthquake, uk: "ґрунт, що може втратити міцність під час землетрусу"}

facts:
  site.seismic_intensity_data: {type: word, words: [given, none, missing], label: {en: seismic intensity, uk: сейсмічність}}
  site.seismic_intensity: {label: {en: seismic intensity of the region, uk: сейсмічність району}}
  site.microzoned_intensity: {label: {en: intensity by microzoning, uk: сейсмічність за мікрорайонуванням}}
  site.microzoned_intensity_data: {type: word, words: [given, none, missing], label: {en: seismic microzoning, uk: сейсмічне мікрорайонування}}
  seismic.soil_category: {label: {en: seismic category of the soil, uk: категорія ґрунту за сейсмічними властивостями}}
  seismic.site_intensity: {label: {en: seismic intensity of the site, uk: сейсмічність майданчика}}
  variant.wet_bore: {design: true, type: flag, label: {en: cast below the groundwater, uk: бетонується нижче рівня підземних вод}}
  seismic.minor_building: {type: flag, label: {en: one-storey building of class CC1, uk: одноповерхова будівля класу СС1}}

rules:
  - id: seismic.region
    when: {site.seismic_intensity: {at_least: 6}}
    then: {hazard: seismic, demand: [site_intensity]}
    source: {doc: dbn, clause: "10.2.2, 10.2.3", basis: norm}
    because:
      en: The region's intensity is {site.seismic_intensity}; the site's depends on its soil.
      uk: Сейсмічність району — {site.seismic_intensity} балів; сейсмічність майданчика залежить від його ґрунтів.
    examples:
      fires: {site.seismic_intensity: 6}
      holds: [{site.seismic_intensity: 5}]

  - id: seismic.microzoned
    when: {site.microzoned_intensity: {at_least: 6}}
    then: {hazard: seismic, demand: [site_intensity]}
    source: {doc: dbn, clause: "10.2.3", basis: norm}
    because:
      en: Microzoning gives the site an intensity of {site.microzoned_intensity}.
      uk: За мікрорайонуванням сейсмічність майданчика — {site.microzoned_intensity} балів.
    examples:
      fires: {site.microzoned_intensity: 6}
      holds: [{site.microzoned_intensity: 5}]

  - id: seismic.category-1
    when: {seismic.soil_category: 1}
    then: {hazard: seismic, class: I}
    source: {doc: shvets, clause: "7.9", basis: textbook}
    because:
      en: The soil is of category I, and the site's intensity is {seismic.site_intensity}.
      uk: Ґрунти належать до I категорії, сейсмічність майданчика — {seismic.site_intensity} балів.
    examples:
      fires: {seismic.soil_category: 1}
      holds: [{seismic.soil_category: 2}]

  - id: seismic.category-2
    when: {seismic.soil_category: 2}
    then: {hazard: seismic, class: II}
    source: {doc: shvets, clause: "7.9", basis: textbook}
    because:
      en: The soil is of category II, and the site's intensity is {seismic.site_intensity}.
      uk: Ґрунти належать до II категорії, сейсмічність майданчика — {seismic.site_intensity} балів.
    examples:
      fires: {seismic.soil_category: 2}
      holds: [{seismic.soil_category: 3}]

  - id: seismic.category-3
    when: {seismic.soil_category: 3}
    then: {hazard: seismic, class: III}
    source: {doc: shvets, clause: "7.9", basis: textbook}
    note:
      en: Of mixed ground, the worse category governs where it makes up over 5 m of the top 10 m (practice).
      uk: Для неоднорідної товщі визначальною є гірша категорія, якщо її ґрунти займають понад 5 м із верхніх 10 м (практика).
    because:
      en: The soil is of category III, and the site's intensity is {seismic.site_intensity}.
      uk: Ґрунти належать до III категорії, сейсмічність майданчика — {seismic.site_intensity} балів.
    examples:
      fires: {seismic.soil_category: 3}
      holds: [{seismic.soil_category: 4}]

  - id: seismic.category-4
    when: {seismic.soil_category: 4}
    then: {hazard: seismic, class: IV}
    source: {doc: shvets, clause: "7.9", basis: textbook}
    because:
      en: The soil is of category IV, whose intensity only a special study can set.
      uk: Ґрунти належать до IV категорії, сейсмічність яких визначають лише спеціальними дослідженнями.
    examples:
      fires: {seismic.soil_category: 4}
      holds: [{seismic.soil_category: 5}]

  - id: seismic.beyond-nine
    when: {seismic.site_intensity: {above: 9}}
    then:
      verdict: undecided
      ask:
        field: site.microzoned_intensity
        text:
          en: Order seismic microzoning, with a study of liquefaction.
          uk: Замовте сейсмічне мікрорайонування з дослідженням розрідження ґрунтів.
    source: {doc: dbn, clause: "10.2.4", basis: practice}
    because:
      en: The site's intensity is {seismic.site_intensity}, and the norm's methods end at 9.
      uk: Сейсмічність майданчика — {seismic.site_intensity} балів, а методи норм поширюються лише до 9.
    examples:
      fires: {seismic.site_intensity: 10}
      holds: [{seismic.site_intensity: 9}]

  - id: seismic.liquefiable-below
    when: {hazard.seismic: true, variant.below_liquefiable: true}
    then:
      verdict: undecided
      ask:
        field: site.layers
        text:
          en: Order a study of liquefaction; or cut through, compact or replace the soil at risk.
          uk: Замовте дослідження розрідження ґрунтів або передбачте їх прорізання, ущільнення чи заміну.
    source: {doc: shvets, clause: "7.9", basis: practice}
    because:
      en: "Saturated sand that is too loose for this intensity, wet fill or organic soil remains below {variant.level_m} m, and may liquefy or lose its strength in an earthquake."
      uk: "Нижче {variant.level_m} м залишається водонасичений пісок, надто пухкий для цієї сейсмічності, обводнений насип або біогенний ґрунт, що під час землетрусу може розрідитися чи втратити міцність."
    examples:
      fires: {hazard.seismic: true, variant.below_liquefiable: true}
      holds: [{hazard.seismic: false}, {variant.below_liquefiable: false}]

  - id: seismic.improve-base
    when: {hazard.seismic.class: [III, IV]}
    then: advise
    source: {doc: shvets, clause: "7.9", basis: textbook}
    because:
      en: "On soil of this category an improved base is recommended: compaction, a cushion, grouting or lowering of the water."
      uk: "На ґрунтах цієї категорії рекомендовано штучну основу: ущільнення, подушку, закріплення ґрунтів або водозниження."
    examples:
      fires: {hazard.seismic.class: III}
      holds: [{hazard.seismic.class: I}]

  - id: seismic.with-loess
    when: {seismic.site_intensity: {at_least: 6}, hazard.collapsible: true, site.wetting: possible}
    then: {advise: true, measures: [water_protection]}
    source: {doc: dbn, clause: "8.5.6.25, 10.2.1", basis: practice}
    because:
      en: The earthquake is taken to strike when the loess is wet, which sets both its category and its strength.
      uk: Прийнято, що землетрус відбувається за замоченого лесу; за цим станом визначено і категорію ґрунту, і його міцність.
    examples:
      fires: {seismic.site_intensity: 6, hazard.collapsible: true, site.wetting: possible}
      holds: [{seismic.site_intensity: 5}, {hazard.collapsible: false}, {site.wetting: excluded}]

  - id: seismic.important
    when: {seismic.site_intensity: {at_least: 6}, building.consequence_class: CC3}
    then: advise
    source: {doc: dbn, clause: "10.2.4", basis: norm}
    because:
      en: A building of class CC3 must also be analysed with accelerograms.
      uk: Будівлю класу СС3 слід розрахувати також за акселерограмами.
    examples:
      fires: {seismic.site_intensity: 6, building.consequence_class: CC3}
      holds: [{seismic.site_intensity: 5}, {building.consequence_class: CC1}]

  - id: seismic.tall
    when: {seismic.site_intensity: {at_least: 6}, building.height_m: {at_least: 48}}
    then: advise
    source: {doc: dbn, clause: "10.2.4", basis: practice}
    because:
      en: A building of about 16 storeys or more must also be analysed with accelerograms.
      uk: Будівлю заввишки близько 16 поверхів і більше слід розрахувати також за акселерограмами.
    examples:
      fires: {seismic.site_intensity: 6, building.height_m: 48}
      holds: [{seismic.site_intensity: 5}, {building.height_m: 47.99}]

  - id: seismic.footings
    when: {seismic.site_intensity: {at_least: 6}, variant.family: shallow}
    then: {demand: [seismic_bearing, seismic_sliding], measures: [one_level]}
    source: {doc: shvets, clause: "7.9", basis: textbook}
    because:
      en: The base is checked for bearing, lift-off and sliding under the seismic combination.
      uk: Основу перевіряють на несучу здатність, відрив підошви та зсув на особливе сполучення навантажень.
    examples:
      fires: {seismic.site_intensity: 6, variant.family: shallow}
      holds: [{seismic.site_intensity: 5}, {variant.family: pile}]

  - id: seismic.ties
    when: {seismic.site_intensity: {at_least: 7}, variant.continuous: false, building.tower: false}
    then: {measures: [seismic_ties]}
    source: {doc: shvets, clause: "7.9", basis: practice}
    because:
      en: Separate foundations are tied together so that they move as one.
      uk: Окремі фундаменти з’єднують зв’язками, щоб вони працювали спільно.
    examples:
      fires: {seismic.site_intensity: 7, variant.continuous: false, building.tower: false}
      holds: [{seismic.site_intensity: 6}, {variant.continuous: true}, {building.tower: true}]

  - id: seismic.plain-footings
    when: {seismic.site_intensity: {at_least: 6}, variant.family: shallow, variant.unreinforced: true}
    then: {measures: [seismic_reinforcement]}
    source: {doc: shvets, clause: "7.9", basis: practice}
    because:
      en: A foundation of plain concrete must be reinforced to take the seismic shear and moment.
      uk: Бетонний фундамент слід заармувати на сейсмічні поперечну силу й момент.
    examples:
      fires: {seismic.site_intensity: 6, variant.family: shallow, variant.unreinforced: true}
      holds: [{seismic.site_intensity: 5}, {variant.family: pile}, {variant.unreinforced: false}]

  - id: seismic.continuous
    when: {seismic.site_intensity: {at_least: 6}, variant.continuous: true}
    then: advise
    source: {doc: shvets, clause: "7.9", basis: textbook}
    because:
      en: A continuous cast foundation stiffens the building, as is recommended in seismic regions.
      uk: Безперервний монолітний фундамент підвищує жорсткість будівлі, що рекомендовано в сейсмічних районах.
    examples:
      fires: {seismic.site_intensity: 6, variant.continuous: true}
      holds: [{seismic.site_intensity: 5}, {variant.continuous: false}]

  - id: seismic.piles
    when: {seismic.site_intensity: {at_least: 6}, variant.family: pile, variant.capless: false, variant.cushioned: false}
    then: {demand: [seismic_pile], measures: [anchored_pile_heads]}
    source: {doc: dbn, clause: "8.5.6.22, 8.5.6.23, 8.5.6.29", basis: norm}
    because:
      en: Piles are checked with a reduced capacity under the seismic combination, and anchored in a continuous cap at one level.
      uk: Палі перевіряють на особливе сполучення зі зниженою несучою здатністю й закладають у безперервний ростверк в одному рівні.
    examples:
      fires: {seismic.site_intensity: 6, variant.family: pile, variant.capless: false, variant.cushioned: false}
      holds: [{seismic.site_intensity: 5}, {variant.family: shallow}]

  - id: seismic.piles-need-microzoning
    when: {seismic.site_intensity: {at_least: 6}, variant.family: pile, site.microzoned_intensity_data: missing}
    then:
      advise: true
      assume: site.microzoned_intensity
      ask:
        field: site.microzoned_intensity
        text:
          en: Add seismic microzoning to the survey for a pile foundation.
          uk: Для пальового фундаменту доповніть вишукування сейсмічним мікрорайонуванням.
    source: {doc: dbn, clause: "8.5.6.21, 10.2.3", basis: norm}
    because:
      en: "A survey for piles must include seismic microzoning. Until it does, the site's intensity is taken from the category of its soil."
      uk: "Вишукування для пальових фундаментів мають містити сейсмічне мікрорайонування. Поки його немає, сейсмічність майданчика прийнято за категорією ґрунту."
    examples:
      fires: {seismic.site_intensity: 6, variant.family: pile, site.microzoned_intensity_data: missing}
      holds: [{seismic.site_intensity: 5}, {variant.family: shallow}, {site.microzoned_intensity_data: given}]

  - id: seismic.unreinforced-piles
    when: {seismic.site_intensity: {at_least: 6}, variant.family: pile, variant.unreinforced: true}
    then: reject
    source: {doc: dbn, clause: "8.5.6.26", basis: norm}
    because:
      en: Piles with no transverse reinforcement are not allowed in a seismic region.
      uk: Палі без поперечного армування в сейсмічних районах не допускаються.
    examples:
      fires: {seismic.site_intensity: 6, variant.family: pile, variant.unreinforced: true}
      holds: [{seismic.site_intensity: 5}, {variant.family: shallow}, {variant.unreinforced: false}]

  - id: seismic.thin-cast-piles
    when: {seismic.site_intensity: {at_least: 6}, variant.family: pile, variant.cast: true, variant.pile_width_m: {below: 0.4}}
    then: reject
    source: {doc: dbn, clause: "8.5.6.26", basis: practice}
    because:
      en: In a seismic region a cast pile must be at least 0.4 m across, and this one is {variant.pile_width_m} m.
      uk: У сейсмічних районах діаметр набивної чи бурової палі має бути не меншим за 0,4 м, а тут він {variant.pile_width_m} м.
    examples:
      fires: {seismic.site_intensity: 6, variant.family: pile, variant.cast: true, variant.pile_width_m: 0.39}
      holds: [{seismic.site_intensity: 5}, {variant.family: shallow}, {variant.cast: false}, {variant.pile_width_m: 0.4}]

  - id: seismic.cast-piles
    when: {seismic.site_intensity: {at_least: 6}, variant.family: pile, variant.cast: true}
    then: {demand: [seismic_slenderness]}
    source: {doc: dbn, clause: "8.5.6.26", basis: practice}
    note:
      en: The clause is for bored piles; by practice it is applied to every pile that is cast in the ground.
      uk: Пункт стосується буронабивних паль; за практикою його поширено на всі палі, що бетонуються в ґрунті.
    because:
      en: A cast pile may be no longer than 25 diameters.
      uk: Довжина набивної чи бурової палі не може перевищувати 25 діаметрів.
    examples:
      fires: {seismic.site_intensity: 6, variant.family: pile, variant.cast: true}
      holds: [{seismic.site_intensity: 5}, {variant.family: shallow}, {variant.cast: false}]

  - id: seismic.wet-bore
    when: {seismic.site_intensity: {at_least: 6}, variant.wet_bore: true}
    then: {measures: [withdrawn_casing]}
    source: {doc: dbn, clause: "8.5.6.26", basis: norm}
    because:
      en: Cast piles may cross saturated soil only as an exception, inside a casing that is withdrawn.
      uk: Прорізати водонасичені ґрунти набивними й буровими палями можна лише як виняток, з обсадними трубами, що видаляються.
    examples:
      fires: {seismic.site_intensity: 6, variant.wet_bore: true}
      holds: [{seismic.site_intensity: 5}, {variant.wet_bore: false}]

  - id: seismic.toe-in-loose-sand
    when: {seismic.site_intensity: {at_least: 6}, variant.family: pile, variant.bearing_density: loose}
    then: reject
    source: {doc: dbn, clause: "8.5.6.27", basis: norm}
    because:
      en: In a seismic region toes may not rest on loose sand, as they would at {variant.level_m} m.
      uk: У сейсмічних районах палі не можна спирати на пухкий пісок, що залягає на глибині {variant.level_m} м.
    examples:
      fires: {seismic.site_intensity: 6, variant.family: pile, variant.bearing_density: loose}
      holds: [{seismic.site_intensity: 5}, {variant.family: shallow}, {variant.bearing_density: dense}]

  - id: seismic.toe-in-soft-clay
    when: {seismic.site_intensity: {at_least: 6}, variant.family: pile, variant.bearing_liquidity_index: {above: 0.5}}
    then: reject
    source: {doc: dbn, clause: "8.5.6.27", basis: norm}
    because:
      en: In a seismic region toes may not rest on clayey soil with a liquidity index over 0.5, and at {variant.level_m} m it is {variant.bearing_liquidity_index:.2f}.
      uk: У сейсмічних районах палі не можна спирати на глинистий ґрунт із показником текучості понад 0,5, а на глибині {variant.level_m} м він дорівнює {variant.bearing_liquidity_index:.2f}.
    examples:
      fires: {seismic.site_intensity: 6, variant.family: pile, variant.bearing_liquidity_index: 0.51}
      holds: [{seismic.site_intensity: 5}, {variant.family: shallow}, {variant.bearing_liquidity_index: 0.5}]

  - id: seismic.short-piles
    when: {seismic.site_intensity: {at_least: 6}, variant.family: pile, seismic.minor_building: false, variant.pile_length_m: {below: 4}, variant.bearing_soil: {not: rock}}
    then: reject
    source: {doc: dbn, clause: "8.5.6.28", basis: norm}
    because:
      en: In a seismic region piles must go 4 m into the ground, and these go {variant.pile_length_m} m.
      uk: У сейсмічних районах палі заглиблюють у ґрунт щонайменше на 4 м, а ці — лише на {variant.pile_length_m} м.
    examples:
      fires: {seismic.site_intensity: 6, variant.family: pile, seismic.minor_building: false, variant.pile_length_m: 3.99, variant.bearing_soil: loam}
      holds: [{seismic.site_intensity: 5}, {variant.family: shallow}, {seismic.minor_building: true}, {variant.pile_length_m: 4}, {variant.bearing_soil: rock}]

  - id: seismic.short-piles-in-wet-sand
    when: {seismic.site_intensity: {at_least: 6}, variant.family: pile, seismic.minor_building: false, variant.pile_length_m: {below: 8}, variant.bearing_density: medium, variant.bearing_reaches_water: true}
    then: reject
    source: {doc: dbn, clause: "8.5.6.28", basis: norm}
    because:
      en: Piles that end in saturated sand of medium density must go 8 m into the ground, and these go {variant.pile_length_m} m.
      uk: Палі, що спираються на водонасичений пісок середньої щільності, заглиблюють щонайменше на 8 м, а ці — лише на {variant.pile_length_m} м.
    examples:
      fires: {seismic.site_intensity: 6, variant.family: pile, seismic.minor_building: false, variant.pile_length_m: 7.99, variant.bearing_density: medium, variant.bearing_reaches_water: true}
      holds: [{seismic.site_intensity: 5}, {variant.family: shallow}, {seismic.minor_building: true}, {variant.pile_length_m: 8}, {variant.bearing_density: dense}, {variant.bearing_reaches_water: false}]

  - id: seismic.not-mentioned
    when: {site.seismic_intensity_data: missing, site.microzoned_intensity_data: missing}
    then:
      assume: site.seismic_intensity
      ask: {field: site.seismic_intensity, text: {en: "Look up the region's seismic intensity on the zoning map.", uk: "Визначте сейсмічність району за картою сейсмічного районування."}}
    source: {basis: practice}
    because: {en: "The region is assumed not to be seismic.", uk: "Прийнято, що район несейсмічний."}
    examples: {fires: {site.seismic_intensity_data: missing, site.microzoned_intensity_data: missing}, holds: {site.seismic_intensity_data: given}}

  - id: seismic.capless-piles
    when: {seismic.site_intensity: {at_least: 6}, variant.foundation: t_section_pile}
    then: reject
    source: {doc: dbn, clause: "8.5.6.29", basis: norm}
    because:
      en: Pile foundations with no cap are not allowed in a seismic region.
      uk: У сейсмічних районах безростверкові пальові фундаменти не допускаються.
    examples:
      fires: {seismic.site_intensity: 6, variant.foundation: t_section_pile}
      holds: {seismic.site_intensity: 5}

  - id: seismic.pile-columns
    when: {seismic.site_intensity: {at_least: 6}, variant.foundation: pile_column}
    then: {demand: [seismic_pile]}
    source: {doc: dbn, clause: "8.5.8.2, 8.5.6.22", basis: norm}
    because:
      en: Low buildings may stand on pile-columns in a seismic region; each is checked as a cantilever.
      uk: У сейсмічних районах малоповерхові будівлі можна зводити на палях-колонах; кожну перевіряють як консоль.
    examples:
      fires: {seismic.site_intensity: 6, variant.foundation: pile_column}
      holds: {seismic.site_intensity: 5}

  - id: seismic.tall-on-pile-columns
    when: {seismic.site_intensity: {at_least: 6}, variant.foundation: pile_column, seismic.minor_building: false}
    then: reject
    source: {doc: dbn, clause: "8.5.6.29, 8.5.8.2", basis: practice}
    because:
      en: In a seismic region piles need a cap; pile-columns are kept for one-storey buildings of class CC1.
      uk: У сейсмічних районах палі об’єднують ростверком; палі-колони залишено лише для одноповерхових будівель класу СС1.
    examples:
      fires: {seismic.site_intensity: 6, variant.foundation: pile_column, seismic.minor_building: false}
      holds: {seismic.minor_building: true}

  - id: seismic.bored-in-unstable-soil
    when: {seismic.site_intensity: {at_least: 6}, variant.bored: true, variant.pile_in_unstable_soil: true, variant.toe_under_water_m: {at_most: 0}}
    then: reject
    source: {doc: dbn, clause: "8.5.6.26", basis: practice}
    because:
      en: In a seismic region bored piles are allowed only in stable soil, and these would cross loose or very soft soil above {variant.level_m} m.
      uk: У сейсмічних районах буронабивні палі допускаються лише в стійких ґрунтах, а ці до глибини {variant.level_m} м перетинали б пухкий або текучопластичний ґрунт.
    examples:
      fires: {seismic.site_intensity: 6, variant.bored: true, variant.pile_in_unstable_soil: true, variant.toe_under_water_m: 0}
      holds: [{variant.pile_in_unstable_soil: false}, {variant.toe_under_water_m: 1}]

  - id: seismic.bored-in-caving-soil
    when: {seismic.site_intensity: {at_least: 6}, variant.bored: true, variant.hole_stands_open: false, variant.toe_under_water_m: {at_most: 0}}
    then:
      verdict: undecided
      ask:
        field: site.layers
        text:
          en: Prove by trial boring that the holes stand open with no casing.
          uk: Підтвердьте пробним бурінням, що свердловини стійкі без обсадки.
    source: {doc: dbn, clause: "8.5.6.26", basis: practice}
    because:
      en: In a seismic region bored piles are allowed only where the hole needs no support, and above {variant.level_m} m it would cross soil that may cave.
      uk: У сейсмічних районах буронабивні палі допускаються лише там, де стінки свердловин не потребують кріплення, а до глибини {variant.level_m} м є ґрунт, здатний обвалюватися.
    examples:
      fires: {seismic.site_intensity: 6, variant.bored: true, variant.hole_stands_open: false, variant.toe_under_water_m: 0}
      holds: [{variant.hole_stands_open: true}, {variant.toe_under_water_m: 1}]

  - id: seismic.wet-trench
    when: {seismic.site_intensity: {at_least: 6}, variant.trenched: true, variant.toe_under_water_m: {above: 0}}
    then:
      verdict: undecided
      ask:
        field: site.seismic_intensity
        text:
          en: Have concreting under slurry specially justified for this seismic site.
          uk: Замовте спеціальне обґрунтування бетонування під суспензією для цього сейсмічного майданчика.
    source: {doc: dbn, clause: "8.5.6.26", basis: practice}
    because:
      en: In a seismic region cast shafts may cross saturated soil only in a casing, which a slurry trench cannot have.
      uk: У сейсмічних районах водонасичені ґрунти прорізають лише з обсадними трубами, а в траншеї під суспензією їх немає.
    examples:
      fires: {seismic.site_intensity: 6, variant.trenched: true, variant.toe_under_water_m: 1}
      holds: {variant.toe_under_water_m: 0}
