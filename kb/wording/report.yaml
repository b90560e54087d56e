# The justification document and its figures.

messages:
  report.title: {en: "Justification of the choice of foundation type", uk: "Обґрунтування вибору типу фундаменту"}
  report.table: {en: "Table {number}. {caption}", uk: "Таблиця {number} — {caption}"}
  report.figure: {en: "Figure {number}. {caption}", uk: "Рисунок {number} — {caption}"}

  # Headings
  report.conclusion: {en: "Conclusion", uk: "Висновок"}
  report.input: {en: "Input data", uk: "Вихідні дані"}
  report.soils: {en: "Ground conditions", uk: "Інженерно-геологічні умови"}
  report.variants: {en: "Variants considered", uk: "Розглянуті варіанти"}
  report.calculation: {en: "Calculation of the chosen variant", uk: "Розрахунок прийнятого варіанта"}
  report.site_calculation: {en: "Soil and site parameters", uk: "Розрахункові показники ґрунтів і майданчика"}
  report.support: {en: "Support “{name}”", uk: "Опора «{name}»"}
  report.comparison: {en: "Comparison of the variants", uk: "Техніко-економічне порівняння варіантів"}
  report.measures: {en: "Measures and execution", uk: "Заходи та виконання робіт"}
  report.open_points: {en: "Assumptions and open questions", uk: "Припущення та відкриті питання"}
  report.sources: {en: "Sources", uk: "Використані джерела"}
  report.annex: {en: "Annex. The decision graph", uk: "Додаток. Граф прийняття рішення"}

  # The conclusion
  report.chosen: {en: "Chosen: {name}.", uk: "Прийнято варіант: {name}."}
  report.more_supports:
    en: "The full calculation lists the sizes of {count} more {count|support|supports}."
    uk: "Розміри ще {count} {count|опори|опор|опор} наведено в повному розрахунку."
  report.still_open:
    en: "A choice can be made once the missing data are supplied."
    uk: "Вибір можна буде зробити після отримання даних, яких бракує."
  report.dead_end:
    en: "The loads, the layout or the site must change, or a foundation outside those considered is needed."
    uk: "Слід змінити навантаження, конструктивну схему чи майданчик або застосувати фундамент іншого типу, ніж розглянуті."
  report.close_call:
    en: "The lead over the next variant is small: check it against real prices."
    uk: "Перевага над найближчим варіантом невелика: її слід перевірити за фактичними цінами."
  report.open_count:
    en: "{count} {count|question remains|questions remain} open; see “Assumptions and open questions”."
    uk: "{count|Залишається|Залишаються|Залишаються} {count} {count|відкрите питання|відкриті питання|відкритих питань} (див. розділ «Припущення та відкриті питання»)."
  report.caution:
    en: "This is an early-stage choice by DBN V.2.1-10-2009; a licensed engineer must check it. The reinforcement is not designed here."
    uk: "Вибір виконано для попередньої стадії проєктування за ДБН В.2.1-10-2009; його має перевірити сертифікований інженер. Армування тут не розраховано."

  # Input data
  report.city: {en: "city", uk: "місто"}
  report.frost_depth: {en: "normative frost depth", uk: "нормативна глибина промерзання"}
  report.kind.column: {en: "column", uk: "колона"}
  report.kind.wall: {en: "wall", uk: "стіна"}
  report.kind.thrust: {en: "thrust frame", uk: "розпірна рама"}
  report.kind.tower: {en: "tower", uk: "башта"}
  report.load.n_kn: {en: "service vertical load", uk: "експлуатаційне вертикальне навантаження"}
  report.load.n_uls_kn: {en: "design vertical load", uk: "граничне розрахункове вертикальне навантаження"}
  report.load.m_knm: {en: "moment", uk: "момент"}
  report.load.m_cross_knm: {en: "moment in the other plane", uk: "момент в іншій площині"}
  report.load.h_kn: {en: "horizontal force", uk: "горизонтальна сила"}
  report.load.uplift_kn: {en: "design uplift", uk: "розрахункова висмикувальна сила"}
  report.per_metre:
    en: "Loads on a wall are per metre of its length."
    uk: "Навантаження від стін наведено на 1 м довжини."
  report.governing:
    en: "The site has {count} boreholes, of which “{name}” governs."
    uk: "На майданчику пройдено {count} {count|свердловину|свердловини|свердловин}; визначальною є «{name}»."
  report.explored: {en: "The ground is explored to a depth of {depth} m.", uk: "Ґрунти розвідано до глибини {depth} м."}
  report.water: {en: "Groundwater stands at a depth of {depth} m.", uk: "Рівень підземних вод — на глибині {depth} м."}
  report.no_water: {en: "No groundwater was met.", uk: "Підземних вод не виявлено."}
  report.water_unknown: {en: "The groundwater level is not given.", uk: "Рівень підземних вод не задано."}
  report.saturated: {en: "the same, saturated", uk: "те саме у водонасиченому стані"}
  report.origin: {en: "{origin}", uk: "генезис {origin}"}
  report.assumed_value:
    en: "* Taken from the norm's tables or assumed, not tested."
    uk: "* Прийнято за таблицями норм або як припущення, без випробувань."
  report.dash:
    en: "A dash means that the value is not given or does not apply."
    uk: "Прочерк означає, що значення не задано або для цього ґрунту не визначається."
  report.other_properties: {en: "Other data on the layers:", uk: "Інші дані про шари:"}
  report.curve: {en: "strain in tests — {points}", uk: "відносна деформація за випробуваннями — {points}"}
  report.curve.collapse: {en: "collapse strain — {points}", uk: "відносна просадочність — {points}"}
  report.curve.swelling: {en: "swelling strain — {points}", uk: "відносне набухання — {points}"}
  report.curve_point: {en: "{strain} at {p} kPa", uk: "{strain} за тиску {p} кПа"}
  report.no_hazards:
    en: "No special soils or site conditions were found in the data given."
    uk: "За наданими даними особливих ґрунтів та умов майданчика не виявлено."

  # Variants
  report.tally:
    en: "{count} {count|variant was|variants were} considered: {parts}."
    uk: "Розглянуто {count} {count|варіант|варіанти|варіантів}, з них: {parts}."
  report.tally.feasible: {en: "{count} {count|passes|pass} every check", uk: "придатних\_— {count}"}
  report.tally.undecided: {en: "{count} {count|lacks|lack} data", uk: "не підтверджених через брак даних\_— {count}"}
  report.tally.rejected: {en: "{count} {count|is|are} rejected", uk: "відхилених\_— {count}"}
  report.tally.not_applicable: {en: "{count} {count|does|do} not apply", uk: "незастосовних\_— {count}"}
  report.natural_base: {en: "on the natural base", uk: "на природній основі"}
  report.not_applicable:
    en: "Not applicable to this building or ground: {names}."
    uk: "Не застосовні для цієї будівлі або цих ґрунтів: {names}."
  report.rank_by.cost:
    en: "The variants are ranked by reduced cost."
    uk: "Варіанти впорядковано за наведеними витратами."
  report.rank_by.energy:
    en: "The variants are ranked by embodied energy."
    uk: "Варіанти впорядковано за енергоємністю."
  report.rank_by.concrete:
    en: "The variants are ranked by the volume of concrete."
    uk: "Варіанти впорядковано за витратою бетону."
  report.rates.indicative:
    en: "The rates are indicative (engineering practice), not prices: one unit is a cubic metre of cast reinforced concrete."
    uk: "Розцінки орієнтовні (інженерна практика) і не є цінами: за умовну одиницю взято кубічний метр монолітного залізобетону."
  report.rates.scaled:
    en: "The rates are the project's own, except those that it leaves out, which are indicative (engineering practice) and marked * in the bill."
    uk: "Розцінки задано для проєкту; відсутні прийнято орієнтовно (інженерна практика) і позначено у відомості знаком *."
  report.rates.own: {en: "The rates are the project's own.", uk: "Розцінки задано для проєкту."}
  report.energy: {en: "Quantities and energy are estimates.", uk: "Обсяги робіт та енергоємність визначено наближено."}
  report.last_resort_note:
    en: "† Passes only with last-resort measures, and so ranks after the variants that need none."
    uk: "† Придатний лише з крайніми заходами захисту, тому поступається варіантам, які їх не потребують."
  report.cheaper:
    en: "More economical variants were passed over for these reasons:"
    uk: "Економічніші варіанти не прийнято з таких причин:"
  report.total: {en: "Total", uk: "Разом"}

  # The calculation
  report.size: {en: "Size: {size}.", uk: "Прийняті розміри: {size}."}
  report.given_size: {en: "as given", uk: "задано"}
  report.in_view_of: {en: "for {factor}", uk: "з огляду на {factor}"}
  report.where: {en: "where", uk: "де"}
  report.some_supports:
    en: "The full calculation is set out for the {count} most utilised supports; the others were checked in the same way."
    uk: "Повний розрахунок наведено для {count} опор із найбільшим коефіцієнтом використання; решту перевірено так само."

  # Measures, assumptions and sources
  report.no_measures:
    en: "The chosen variant needs no special measures."
    uk: "Прийнятий варіант не потребує спеціальних заходів."
  report.execution: {en: "Execution: {name}.", uk: "Виконання робіт: {name}."}
  report.assumptions: {en: "Assumptions", uk: "Припущення"}
  report.questions: {en: "To be found out", uk: "Що слід з’ясувати"}
  report.no_assumptions: {en: "Nothing was assumed.", uk: "Припущень не зроблено."}
  report.no_questions: {en: "No questions remain open.", uk: "Відкритих питань немає."}
  report.clauses: {en: "Cited: {clauses}.", uk: "Посилання: {clauses}."}
  report.source.dbn:
    en: "DBN V.2.1-10-2009. Bases and foundations of structures. Main principles of design (with amendments 1 and 2). Kyiv: Minregionbud of Ukraine, 2009."
    uk: "ДБН В.2.1-10-2009. Основи та фундаменти споруд. Основні положення проектування (зі змінами № 1 і № 2). Київ: Мінрегіонбуд України, 2009."
  report.source.shvets:
    en: "Shvets V. B., Boiko I. P., Vynnykov Yu. L. et al. Soil Mechanics. Bases and Foundations. Dnipropetrovsk: Porohy, 2012."
    uk: "Швець В. Б., Бойко І. П., Винников Ю. Л. та ін. Механіка ґрунтів. Основи та фундаменти: підручник. Дніпропетровськ: Пороги, 2012."
  report.practice:
    en: "“Engineering practice” marks a judgement, or a value that was not checked against a source; the designer should confirm it."
    uk: "Позначка «інженерна практика» означає експертне судження або значення, не звірене з джерелом; його має підтвердити проєктувальник."

  # The one-page text
  report.brief.structure: {en: "Structure: {name}.", uk: "Конструктивна схема: {name}."}
  report.brief.plan: {en: "The plan measures {length} × {width} m.", uk: "Розміри в плані — {length} × {width} м."}
  report.brief.load:
    en: "The load on a support reaches {value:.0f} kN."
    uk: "Навантаження на опору сягає {value:.0f} кН."
  report.brief.wall_load:
    en: "The load from a wall reaches {value:.0f} kN/m."
    uk: "Навантаження від стін сягає {value:.0f} кН/м."
  report.brief.layers: {en: "From the surface down: {layers}.", uk: "Згори вниз залягають: {layers}."}
  report.brief.layer: {en: "{soil} (to {depth} m)", uk: "{soil} (до {depth} м)"}
  report.brief.hazards: {en: "Special conditions: {names}.", uk: "Особливі умови: {names}."}
  report.brief.checks: {en: "Main checks ({name}):", uk: "Основні перевірки ({name}):"}
  report.brief.rivals: {en: "Next in rank: {names}.", uk: "Наступні за рейтингом: {names}."}
  report.brief.measures: {en: "Required measures: {names}.", uk: "Обов’язкові заходи: {names}."}
  report.brief.rejected: {en: "Among the reasons for rejection:", uk: "Серед причин відхилення:"}
  report.brief.questions: {en: "Open questions.", uk: "Відкриті питання."}
  report.brief.more_questions: {en: "The full report lists {count} more.", uk: "Ще {count} — у повному звіті."}
  report.brief.assumptions:
    en: "The choice rests on assumptions that the full report lists."
    uk: "Прийняті припущення наведено в повному звіті."

  # Tables
  report.table.given: {en: "The building and the site", uk: "Характеристика будівлі та майданчика"}
  report.table.loads: {en: "Loads at the top of the foundations", uk: "Навантаження на рівні обрізу фундаментів"}
  report.table.soils: {en: "Properties of the soils", uk: "Фізико-механічні характеристики ґрунтів"}
  report.table.borehole:
    en: "Properties of the soils at borehole “{name}”"
    uk: "Характеристики ґрунтів, свердловина «{name}»"
  report.table.rejected: {en: "Rejected variants", uk: "Відхилені варіанти"}
  report.table.undecided: {en: "Variants that lack data", uk: "Варіанти, для яких бракує даних"}
  report.table.feasible: {en: "Variants that pass every check", uk: "Варіанти, що задовольняють усі перевірки"}
  report.table.quantities:
    en: "Bill of quantities of the chosen variant"
    uk: "Відомість обсягів робіт прийнятого варіанта"
  report.table.sizes: {en: "Sizes of the foundations", uk: "Розміри фундаментів"}
  report.table.checks: {en: "Checks, all satisfied ({name})", uk: "Результати перевірок ({name}): усі умови виконано"}
  report.column.quantity: {en: "Item", uk: "Показник"}
  report.column.value: {en: "Value", uk: "Значення"}
  report.column.support: {en: "Support", uk: "Опора"}
  report.column.kind: {en: "Kind", uk: "Тип"}
  report.column.count: {en: "Number or length", uk: "Кількість, довжина"}
  report.column.spacing: {en: "Spacing, m", uk: "Крок, м"}
  report.column.layer: {en: "Layer", uk: "Шар"}
  report.column.depth: {en: "Depth, m", uk: "Глибина, м"}
  report.column.variant: {en: "Variant", uk: "Варіант"}
  report.column.variants: {en: "Variants", uk: "Варіанти"}
  report.column.reason: {en: "Reason", uk: "Причина"}
  report.column.size: {en: "Size", uk: "Розміри"}
  report.column.cost: {en: "Cost, {unit}", uk: "Вартість, {unit}"}
  report.column.indicative_cost: {en: "Indicative cost, {unit}", uk: "Орієнтовна вартість, {unit}"}
  report.column.energy: {en: "Energy, GJ", uk: "Енергія, ГДж"}
  report.column.concrete: {en: "Concrete, m³", uk: "Бетон, м³"}
  report.column.extra: {en: "Against chosen", uk: "Різниця"}
  report.column.work: {en: "Work", uk: "Вид робіт"}
  report.column.amount: {en: "Quantity", uk: "Обсяг"}
  report.column.governs: {en: "Governing check", uk: "Визначальна перевірка"}
  report.column.utilisation: {en: "Utilisation", uk: "Коефіцієнт використання"}
  report.column.check: {en: "Check", uk: "Перевірка"}
  report.column.condition: {en: "Condition", uk: "Умова"}
  report.column.source: {en: "Source", uk: "Джерело"}

  # Figures
  report.figure.column: {en: "The soil column", uk: "Інженерно-геологічна колонка"}
  report.figure.section:
    en: "The soil column with the foundation: {name}. Its width and the depths are to scale; the outline is schematic"
    uk: "Посадка фундаменту на геологічну колонку: {name}. Ширину фундаменту й глибини показано в масштабі, обриси схематичні"
  report.figure.stresses:
    en: "Stresses in the ground and the compressible zone ({name})"
    uk: "Епюри напружень в основі та стислива товща ({name})"
  report.figure.costs: {en: "Cost by variant", uk: "Вартість варіантів"}
  report.figure.decision:
    en: "From the input data, through the special conditions and calculations, to the verdicts"
    uk: "Від вихідних даних через особливі умови й розрахунки до висновків щодо варіантів"
  figure.depth: {en: "Depth, m", uk: "Глибина, м"}
  figure.stress: {en: "Stress, kPa", uk: "Напруження, кПа"}
  figure.stresses: {en: "Stresses against depth", uk: "Епюри напружень"}
  figure.continues: {en: "The borehole goes on to {depth} m.", uk: "Свердловину пройдено до глибини {depth} м."}
  figure.basement: {en: "basement floor at {depth} m", uk: "підлога підвалу на глибині {depth} м"}
  figure.treated: {en: "improved soil", uk: "поліпшений ґрунт"}
  figure.water: {en: "groundwater", uk: "підземні води"}
  figure.overburden: {en: "— from the soil's own weight", uk: "— від власної ваги ґрунту"}
  figure.load: {en: "— from the foundation, under its centre", uk: "— від фундаменту, під його центром"}
  figure.zone:
    en: "= {value} m — the compressible zone, from {top} to {bottom} m"
    uk: "= {value} м — стислива товща, від {top} до {bottom} м"
  figure.relative_unit: {en: "units", uk: "ум. од."}
  figure.last_resort: {en: "only with last-resort measures", uk: "лише з крайніми заходами захисту"}
  figure.first_of: {en: "The first {count} of {all} variants", uk: "Перші {count} варіантів із {all}"}
  figure.no_stresses:
    en: "There are no stresses to draw: the variant has no size, or the data end above the bottom of its compressible zone. Name a feasible variant."
    uk: "Епюри напружень побудувати неможливо: варіант не має розмірів або даних бракує до низу стисливої товщі. Вкажіть придатний варіант."
  figure.no_costs:
    en: "There are no costs to draw: no variant is feasible yet."
    uk: "Діаграму вартості побудувати неможливо: придатних варіантів поки немає."

  # What a symbol means, where it means the same in every formula
  symbol.gamma_c1: {en: "working factor of the soil", uk: "коефіцієнт умов роботи ґрунту"}
  symbol.gamma_c2: {en: "working factor of the structure", uk: "коефіцієнт умов роботи споруди"}
  symbol.gamma_n: {en: "importance factor", uk: "коефіцієнт надійності за відповідальністю"}
  symbol.gamma_k: {en: "reliability factor", uk: "коефіцієнт надійності"}
  symbol.gamma_II: {en: "unit weight of the soil below the base", uk: "питома вага ґрунту нижче підошви"}
  symbol.gamma_II_prime: {en: "unit weight of the soil above the base", uk: "питома вага ґрунту вище підошви"}
  symbol.gamma_mt:
    en: "mean unit weight of the foundation and the soil on it"
    uk: "середня питома вага фундаменту й ґрунту на його уступах"
  symbol.c_II: {en: "cohesion", uk: "питоме зчеплення"}
  symbol.phi_II: {en: "friction angle", uk: "кут внутрішнього тертя"}
  symbol.phi_mt: {en: "mean friction angle along the piles", uk: "середній кут внутрішнього тертя вздовж паль"}
  symbol.d_b: {en: "basement depth", uk: "глибина підвалу"}
  symbol.d_fn: {en: "normative frost depth", uk: "нормативна глибина промерзання"}
  symbol.H_c: {en: "thickness of the compressible zone", uk: "стислива товща"}
  symbol.F_d: {en: "capacity of a pile", uk: "несуча здатність палі"}
  symbol.N_d: {en: "design vertical load", uk: "розрахункове вертикальне навантаження"}
  symbol.N_M: {en: "force on the outermost pile from the moments", uk: "зусилля в крайній палі від моментів"}
  symbol.P_n: {en: "drag force", uk: "сила негативного тертя"}
  symbol.f_cd: {en: "design strength of the concrete", uk: "розрахункова міцність бетону"}
  symbol.f_tab: {en: "shaft resistance by the table", uk: "опір на бічній поверхні за таблицею"}
  symbol.sigma_zg: {en: "stress from the soil's own weight", uk: "напруження від власної ваги ґрунту"}
  symbol.sigma_zp: {en: "stress from the foundation", uk: "напруження від фундаменту"}
  symbol.sigma_zgamma: {en: "stress from the soil dug out", uk: "напруження від ваги вийнятого ґрунту"}
  symbol.epsilon_sl: {en: "collapse strain", uk: "відносна просадочність"}
  symbol.s_add: {en: "added deformation of special ground", uk: "додаткова деформація в особливих умовах"}

  # What a symbol means in one formula: symbol.<formula>.<symbol>
  symbol.design_resistance.k:
    en: "factor for how the soil's strength was found"
    uk: "коефіцієнт, що враховує спосіб визначення міцності ґрунту"
  symbol.design_resistance.b: {en: "width of the base", uk: "ширина підошви"}
  symbol.design_resistance.d_1: {en: "founding depth", uk: "глибина закладання"}
  symbol.settlement.z:
    en: "depth of a sublayer's bottom below the base"
    uk: "глибина низу елементарного шару від підошви"
  symbol.settlement.h: {en: "its thickness", uk: "його товщина"}
  symbol.settlement.sigma:
    en: "mean stress that compresses the sublayer, allowing for the soil dug out"
    uk: "середнє напруження, що стискає шар, з урахуванням вийнятого ґрунту"
  symbol.settlement.E:
    en: "deformation modulus (the divisor 10 gives centimetres)"
    uk: "модуль деформації (дільник 10 переводить результат у сантиметри)"
  symbol.pile_force.n: {en: "number of piles", uk: "кількість паль"}
  symbol.pile_capacity.R: {en: "resistance under the toe", uk: "опір ґрунту під нижнім кінцем"}
  symbol.pile_capacity.A: {en: "area of the toe", uk: "площа спирання"}
  symbol.pile_capacity.u: {en: "perimeter", uk: "периметр перерізу"}
  symbol.pile_capacity.T: {en: "shaft resistance per metre of perimeter", uk: "опір на бічній поверхні на 1 м периметра"}
  symbol.reduced_cost.C: {en: "prime cost", uk: "собівартість"}
  symbol.reduced_cost.E_n: {en: "rate of return on capital", uk: "коефіцієнт ефективності капітальних вкладень"}
  symbol.reduced_cost.K_1: {en: "capital tied up", uk: "капітальні вкладення"}
  symbol.reduced_cost.A: {en: "yearly upkeep", uk: "щорічні експлуатаційні відрахування"}
