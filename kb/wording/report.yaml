# The justification document and its figures.

tables:
  symbols:
    name: {en: "Symbols of the report, with their meanings and origins", uk: "Позначення у звіті, їх зміст і походження"}
    source: {basis: practice}
  requests:
    name: {en: "Verbs of requests, as a document words them", uk: "Дієслова запитів у безособовій формі"}
    source: {basis: practice}

messages:
  report.title: {en: "Justification of the choice of foundation type", uk: "Обґрунтування вибору типу фундаменту"}
  report.table: {en: "Table {number}. {caption}", uk: "Таблиця {number} — {caption}"}
  report.figure: {en: "Figure {number}. {caption}", uk: "Рисунок {number} — {caption}"}

  # Headings
  report.contents: {en: "Contents", uk: "Зміст"}
  report.signature: {en: "Signature", uk: "Підпис"}
  report.annex: {en: "Annex {letter}. {title}", uk: "Додаток {letter}. {title}"}
  report.annex_letters: {en: "ABCDE", uk: "АБВГД"}
  report.setting: {en: "The building and the ground", uk: "Будівля та інженерно-геологічні умови"}
  report.comparison: {en: "Comparison of the variants", uk: "Порівняння варіантів"}
  report.foundation: {en: "The adopted foundation", uk: "Прийнятий фундамент"}
  report.measures: {en: "Measures and execution", uk: "Заходи та виконання робіт"}
  report.lacking: {en: "Data that are lacking", uk: "Дані, яких бракує"}
  report.input_and_assumptions: {en: "Input data and assumptions", uk: "Вихідні дані та припущення"}
  report.input: {en: "Input data", uk: "Вихідні дані"}
  report.calculation: {en: "Calculations", uk: "Розрахунки"}
  report.site_calculation: {en: "Soil and site parameters", uk: "Розрахункові показники ґрунтів і майданчика"}
  report.at_borehole: {en: " (borehole “{name}”)", uk: " (свердловина «{name}»)"}
  report.pricing: {en: "Reduced cost and embodied energy", uk: "Наведені витрати та енергоємність"}
  report.drawings: {en: "Drawings", uk: "Креслення"}
  report.all_variants: {en: "All the variants and the bill of quantities", uk: "Усі варіанти та відомість обсягів робіт"}
  report.graph: {en: "The decision graph", uk: "Граф прийняття рішення"}
  report.conclusion: {en: "Conclusion", uk: "Висновок"}
  report.sources: {en: "Sources", uk: "Використані джерела"}

  # The conclusion
  report.hazards: {en: "Special conditions: {names}.", uk: "Особливі умови: {names}."}
  report.suspected:
    en: "The region gives cause to suspect what the data do not settle: {names}."
    uk: "Для цього району можливі умови, щодо яких даних немає: {names}."
  report.chosen: {en: "Adopted: {name}.", uk: "Прийнято варіант: {name}."}
  report.sized: {en: "Size: {sizes}.", uk: "Розміри: {sizes}."}
  report.more_supports:
    en: "The sizes of {count} more {count|mark|marks} are in section 4."
    uk: "Розміри ще {count} {count|марки|марок|марок} наведено в розділі 4."
  report.plain_undecided:
    en: "The simplest variant, “{name}”, is not confirmed."
    uk: "Придатність найпростішого варіанта, «{name}», не підтверджено."
  report.plain_rejected: {en: "The simplest variant, “{name}”, does not pass.", uk: "Найпростіший варіант, «{name}», непридатний."}
  report.by.cost: {en: "cost", uk: "вартість"}
  report.by.energy: {en: "embodied energy", uk: "енергоємність"}
  report.by.concrete: {en: "volume of concrete", uk: "витрата бетону"}
  report.only_one:
    en: "The adopted variant is the only one that passes every check."
    uk: "Прийнятий варіант — єдиний, що задовольняє всі перевірки."
  report.best:
    en: "Of the {count} feasible variants the adopted one has the lowest {measure}; that of the alternative “{name}” is {value} % higher."
    uk: "Серед {count} {count|придатного варіанта|придатних варіантів|придатних варіантів} {measure} прийнятого найменша; в альтернативного варіанта «{name}» вона на {value} % більша."
  report.best_of_preferred:
    en: "The {measure} of “{name}” is {value} % lower, but it is not recommended."
    uk: "У варіанта «{name}» {measure} на {value} % менша, проте його не рекомендовано."
  report.designers_choice: {en: "This variant is adopted by the designer's decision.", uk: "Цей варіант прийнято за рішенням проєктувальника."}
  report.designers_reason: {en: "The designer's reason: {reason}", uk: "Підстава: {reason}"}
  report.above_cheapest:
    en: "Its {measure} is {value} % higher than that of the most economical feasible variant, “{name}”."
    uk: "Його {measure} на {value} % більша, ніж у найекономічнішого з придатних варіантів — «{name}»."
  report.above_first:
    en: "Its {measure} is {value} % higher than that of the first in rank, “{name}”."
    uk: "Його {measure} на {value} % більша, ніж у першого за рейтингом варіанта «{name}»."
  report.below_first:
    en: "Its {measure} is {value} % lower than that of the first in rank, “{name}”."
    uk: "Його {measure} на {value} % менша, ніж у першого за рейтингом варіанта «{name}»."
  report.conditional:
    en: "The decision holds on {count|this condition|these conditions}."
    uk: "Рішення чинне за {count|такої умови|таких умов|таких умов}."
  report.with_measures: {en: "The decision includes these measures: {names}.", uk: "Рішення передбачає такі заходи: {names}."}
  report.also_measures: {en: "It also includes these measures: {names}.", uk: "Крім того, передбачено такі заходи: {names}."}
  report.may_change: {en: "The data listed in section 5 could change the choice.", uk: "Дані, перелічені в розділі 5, можуть змінити вибір."}
  report.dead_end:
    en: "A solution needs other loads, another layout or site, or a foundation outside those considered."
    uk: "Для розв’язання потрібні інші навантаження, конструктивна схема чи майданчик або фундамент іншого типу, ніж розглянуті."
  report.close_call:
    en: "The lead over the next in rank, “{name}”, is small, and real prices may reverse it."
    uk: "Перевага над наступним за рейтингом варіантом, «{name}», невелика, і за фактичних цін порядок може змінитися."
  report.caution:
    en: "The choice is made for an early design stage by DBN V.2.1-10-2009, of which a later edition, DBN V.2.1-10:2018, exists. It is subject to a licensed engineer's check. The reinforcement is not designed."
    uk: "Вибір виконано для попередньої стадії проєктування за ДБН В.2.1-10-2009; існує новіша редакція цих норм, ДБН В.2.1-10:2018. Вибір підлягає перевірці сертифікованим інженером. Армування не розраховано."
  report.still_open:
    en: "A choice can be made once the missing data are supplied."
    uk: "Вибір можна буде зробити після отримання даних, яких бракує."

  # Input data
  report.structure: {en: "Structure: {name}.", uk: "Конструктивна схема — {name}."}
  report.plan: {en: "The plan measures {length} × {width} m.", uk: "Розміри в плані — {length} × {width} м."}
  report.plan_and_height:
    en: "The building measures {length} × {width} m in plan and is {height} m high."
    uk: "Розміри в плані — {length} × {width} м, висота — {height} м."
  report.basement: {en: "Its basement is {depth} m deep.", uk: "Глибина підвалу — {depth} м."}
  report.class: {en: "The consequence class is {name}.", uk: "Клас наслідків — {name}."}
  report.see_input: {en: "Annex A has the other data and the assumptions.", uk: "Решту вихідних даних і припущення наведено в додатку А."}
  report.layers: {en: "From the surface down, the site has {layers}.", uk: "На майданчику згори вниз залягають: {layers}."}
  report.layer: {en: "{soil} (to {depth} m)", uk: "{soil} (до {depth} м)"}
  report.other_layers: {en: "and further layers", uk: "та інші шари"}
  report.same_layers:
    en: "The same holds for the {count|layer|layers} {names}."
    uk: "Те саме стосується {count|шару|шарів|шарів} {names}."
  report.quoted: {en: "“{name}”", uk: "«{name}»"}
  report.water_forecast: {en: "It is forecast to rise to a depth of {depth} m.", uk: "Прогнозовано підйом рівня вод до глибини {depth} м."}
  report.reduced: {en: "; {state}, divided by 1.2", uk: "; {state}, поділене на 1,2"}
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
  report.other_properties: {en: "Other data on the layers:", uk: "Інші дані про шари:"}
  report.curve: {en: "strain in tests — {points}", uk: "відносна деформація за випробуваннями — {points}"}
  report.curve.collapse: {en: "collapse strain — {points}", uk: "відносна просадочність — {points}"}
  report.curve.swelling: {en: "swelling strain — {points}", uk: "відносне набрякання — {points}"}
  report.curve_point: {en: "{strain} at {p} kPa", uk: "{strain} за тиску {p} кПа"}
  report.no_hazards:
    en: "No special soils or site conditions were found in the data given."
    uk: "За наданими даними особливих ґрунтів та умов майданчика не виявлено."

  # Variants
  report.tally:
    en: "{count} {count|variant applies|variants apply} to this building and ground: {parts}."
    uk: "Для цієї будівлі та ґрунтів застосовних варіантів — {count}, з них: {parts}."
  report.on_many_bases: {en: "{names} on {count} kinds of base", uk: "{names} на {count} видах основи"}
  report.variant_number: {en: "Variant {number}", uk: "Варіант {number}"}
  report.adopted: {en: "Adopted.", uk: "Прийнято."}
  report.higher: {en: "{measure} is {value} % higher.", uk: "{measure} на {value} % більша."}
  report.lower: {en: "{measure} is {value} % lower.", uk: "{measure} на {value} % менша."}
  report.mostly: {en: "The greatest difference is in {item}.", uk: "Найбільшу різницю дає позиція «{item}»."}
  report.set_aside:
    en: "It passes every check, and is set aside by the designer's decision."
    uk: "Варіант задовольняє всі перевірки; його не прийнято за рішенням проєктувальника."
  report.rejected: {en: "The other variants are rejected for these causes:", uk: "Інші варіанти відхилено з таких причин:"}
  report.more_causes:
    en: "Annex D has the remaining causes and all the feasible variants."
    uk: "Решту причин і всі придатні варіанти наведено в додатку Г."
  report.other_causes: {en: "Further causes of rejection:", uk: "Інші причини відхилення:"}
  report.same_cause: {en: "The same cause rules out {names}.", uk: "З тієї самої причини відхилено: {names}."}
  report.undecided:
    en: "The data are not enough to confirm or reject {names}."
    uk: "Наявних даних не досить, щоб підтвердити чи відхилити такі варіанти: {names}."
  report.last_resort_note:
    en: "† Passes the checks, but only with reservations, and so ranks after the others."
    uk: "† Задовольняє перевірки лише із застереженнями, тому поступається решті варіантів."
  report.tally.feasible: {en: "{count} {count|passes|pass} every check", uk: "придатних\_— {count}"}
  report.tally.undecided: {en: "{count} {count|lacks|lack} data", uk: "не підтверджених через брак даних\_— {count}"}
  report.tally.rejected: {en: "{count} {count|is|are} rejected", uk: "відхилених\_— {count}"}
  report.tally.not_applicable: {en: "{count} {count|does|do} not apply", uk: "незастосовних\_— {count}"}
  report.natural_base: {en: "on the natural base", uk: "на природній основі"}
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
    en: "The rates are indicative (engineering practice), not prices: one unit is the prime cost of a cubic metre of cast reinforced concrete."
    uk: "Розцінки орієнтовні (інженерна практика) і не є цінами: за умовну одиницю взято собівартість кубічного метра монолітного залізобетону."
  report.rates.scaled:
    en: "The rates are the project's own, except those that it leaves out, which are indicative (engineering practice) and marked * in the bill."
    uk: "Розцінки задано для проєкту; відсутні прийнято орієнтовно (інженерна практика) і позначено у відомості знаком *."
  report.rates.own: {en: "The rates are the project's own.", uk: "Розцінки задано для проєкту."}
  report.energy: {en: "Quantities and energy are estimates.", uk: "Обсяги робіт та енергоємність визначено наближено."}
  report.total: {en: "Total", uk: "Разом"}

  # The calculation
  report.see_annexes:
    en: "The calculations are in annex B, and the plan and sections in annex C."
    uk: "Розрахунки наведено в додатку Б, план і перерізи — у додатку В."
  report.worked_at: {en: "They are set out for borehole “{name}”, which governs.", uk: "Розрахунок подано за визначальною свердловиною «{name}»."}
  report.how_worked:
    en: "Each value is given with its origin where it is first used. “Numerically” marks a result of the program's own geometry or summation, such as a stress from all the foundations. In a long sum the sublayers of one layer are joined, with the same total. Figures are rounded to about three digits."
    uk: "Для кожної величини за першого вживання вказано її походження. Позначка «чисельно» означає результат геометричного розрахунку або підсумовування в програмі, наприклад напруження від усіх фундаментів. У довгих сумах елементарні шари одного ґрунту об’єднано без зміни суми. Числа округлено приблизно до трьох значущих цифр."
  report.worked_per_metre:
    en: "Forces and areas are per metre of wall, except those of one pile."
    uk: "Зусилля і площі наведено на 1 м стіни, крім тих, що стосуються однієї палі."
  report.whole_load:
    en: "The loads of all the supports are added up; the service load is {terms} = {total:.0f} kN."
    uk: "Навантаження від усіх опор підсумовано; експлуатаційне становить {terms} = {total:.0f} кН."
  report.the_same: {en: "The same", uk: "Те саме"}
  report.for: {en: "for", uk: "за"}
  report.here: {en: "Here", uk: "Тут"}
  report.origin.given: {en: "input", uk: "вихідні дані"}
  report.origin.size: {en: "adopted size", uk: "прийнятий розмір"}
  report.origin.improved: {en: "required of the improved soil, annex A", uk: "задано для поліпшеного ґрунту, додаток А"}
  report.origin.table: {en: "table value", uk: "табличне значення"}
  report.origin.assumed: {en: "assumed", uk: "прийнято"}
  report.origin.mean: {en: "mean over the layers", uk: "середнє за шарами"}
  report.origin.computed: {en: "numerically", uk: "чисельно"}
  report.origin.row: {en: "from the layers", uk: "за шарами"}
  report.origin.result: {en: "by ({number})", uk: "за ({number})"}
  report.combination: {en: "combination “{name}”", uk: "сполучення «{name}»"}
  report.situation.works: {en: "during the works", uk: "під час робіт"}
  report.situation.wetted: {en: "wetted soil", uk: "замочений ґрунт"}
  report.situation.dried: {en: "dried soil", uk: "висохлий ґрунт"}
  report.situation.frozen: {en: "frozen soil", uk: "мерзлий ґрунт"}
  report.situation.shaken: {en: "in an earthquake", uk: "під час землетрусу"}
  report.met: {en: "met", uk: "виконано"}
  report.not_met: {en: "not met", uk: "не виконано"}
  report.size: {en: "Size: {size}.", uk: "Прийняті розміри: {size}."}
  report.given_size: {en: "as given", uk: "задано"}
  report.in_view_of: {en: "for {factor}", uk: "з огляду на {factor}"}
  report.where: {en: "where", uk: "де"}
  report.some_supports:
    en: "The full calculation is set out for the {count} most utilised supports; the others were checked in the same way."
    uk: "Повний розрахунок наведено для {count} опор із найбільшим коефіцієнтом використання; решту перевірено так само."

  # Measures, assumptions and sources
  report.needed: {en: "it is necessary to {verb}", uk: "потрібно {verb}"}
  report.questions: {en: "The following data could change the choice.", uk: "На вибір можуть вплинути такі дані."}
  report.other_questions:
    en: "Further data would refine the design without changing the choice."
    uk: "Наведені далі дані уточнять рішення, але вибору не змінять."
  report.own_methods:
    en: "These methods are not taken from the listed sources and are adopted as assumptions: {names}."
    uk: "Як припущення прийнято такі методики, яких не взято з перелічених джерел: {names}."
  report.source.dbn:
    en: "DBN V.2.1-10-2009. Bases and foundations of structures. Main principles of design (with amendments 1 and 2). Kyiv: Minregionbud of Ukraine, 2009. A later edition, DBN V.2.1-10:2018, exists; this document has not been checked against it."
    uk: "ДБН В.2.1-10-2009. Основи та фундаменти споруд. Основні положення проектування (зі змінами № 1 і № 2). Київ: Мінрегіонбуд України, 2009. Існує новіша редакція, ДБН В.2.1-10:2018; на відповідність їй цей документ не перевірено."
  report.practice_mark: {en: "EP", uk: "ІП"}
  report.practice:
    en: "[EP] marks engineering practice: a judgement, a method or a value that is not taken from these sources, or was not checked against them. A reference gives the number of the source, then its clause."
    uk: "[ІП] — інженерна практика: судження, методика або значення, яких не взято з цих джерел чи не звірено з ними. У посиланнях після номера джерела вказано пункт."
  report.no_measures:
    en: "The adopted variant needs no special measures."
    uk: "Прийнятий варіант не потребує спеціальних заходів."
  report.execution: {en: "Execution: {name}.", uk: "Виконання робіт: {name}."}
  report.assumptions: {en: "Assumptions", uk: "Припущення"}
  report.no_assumptions: {en: "Nothing was assumed.", uk: "Припущень не зроблено."}
  report.source.shvets:
    en: "Shvets V. B., Boiko I. P., Vynnykov Yu. L. et al. Soil Mechanics. Bases and Foundations. Dnipropetrovsk: Porohy, 2012."
    uk: "Швець В. Б., Бойко І. П., Винников Ю. Л. та ін. Механіка ґрунтів. Основи та фундаменти: підручник. Дніпропетровськ: Пороги, 2012."

  # The one-page text
  report.brief.checks: {en: "Main checks ({name}): {results}.", uk: "Основні перевірки ({name}): {results}."}
  report.brief.rivals: {en: "Alternatives: {names}.", uk: "Альтернативи: {names}."}
  report.brief.load:
    en: "The load on a support reaches {value:.0f} kN."
    uk: "Навантаження на опору сягає {value:.0f} кН."
  report.brief.wall_load:
    en: "The load from a wall reaches {value:.0f} kN/m."
    uk: "Навантаження від стін сягає {value:.0f} кН/м."
  report.brief.rejected: {en: "Among the reasons for rejection:", uk: "Серед причин відхилення:"}
  report.brief.more_questions: {en: "The full report lists {count} more.", uk: "Ще {count} — у повному звіті."}
  report.brief.assumptions:
    en: "The choice rests on assumptions that the full report lists."
    uk: "Прийняті припущення наведено в повному звіті."

  # Tables
  report.table.laboratory: {en: "Laboratory data of the soils", uk: "Результати лабораторних визначень"}
  report.table.compared: {en: "The adopted variant and its alternatives", uk: "Прийнятий варіант і його альтернативи"}
  report.table.limit_states: {en: "Account of the limit states", uk: "Перевірка граничних станів"}
  report.table.checks:
    en: "Checks of {name}: each value must not exceed its limit"
    uk: "Перевірки фундаменту {name}: величина не має перевищувати граничну"
  report.column.variant_and_size: {en: "Variant and size", uk: "Варіант і розміри"}
  report.column.verdict: {en: "Outcome", uk: "Підсумок"}
  report.column.mark: {en: "Mark", uk: "Марка"}
  report.column.height: {en: "Slab or cap, m", uk: "Висота плити, м"}
  report.column.limit_state: {en: "Limit state", uk: "Граничний стан"}
  report.column.standing: {en: "Verdict", uk: "Висновок"}
  report.column.result: {en: "Result or reason", uk: "Результат або підстава"}
  report.column.found: {en: "Value", uk: "Величина"}
  report.column.limit: {en: "Limit", uk: "Граничне значення"}
  report.column.utilisation_short: {en: "Ratio", uk: "Частка"}
  report.column.rate: {en: "Rate", uk: "Розцінка"}
  report.table.given: {en: "The building and the site", uk: "Характеристика будівлі та майданчика"}
  report.table.loads: {en: "Loads at the top of the foundations", uk: "Навантаження на рівні обрізу фундаментів"}
  report.table.soils: {en: "Properties of the soils", uk: "Фізико-механічні характеристики ґрунтів"}
  report.table.borehole:
    en: "Properties of the soils at borehole “{name}”"
    uk: "Характеристики ґрунтів, свердловина «{name}»"
  report.table.feasible: {en: "Variants that pass every check", uk: "Варіанти, що задовольняють усі перевірки"}
  report.table.quantities:
    en: "Bill of quantities of the adopted variant"
    uk: "Відомість обсягів робіт прийнятого варіанта"
  report.table.sizes: {en: "Sizes of the foundations", uk: "Розміри фундаментів"}
  report.column.quantity: {en: "Item", uk: "Показник"}
  report.column.value: {en: "Value", uk: "Значення"}
  report.column.support: {en: "Support", uk: "Опора"}
  report.column.kind: {en: "Kind", uk: "Тип"}
  report.column.count: {en: "Number or length", uk: "Кількість, довжина"}
  report.column.spacing: {en: "Spacing, m", uk: "Крок, м"}
  report.column.layer: {en: "Layer", uk: "Шар"}
  report.column.depth: {en: "Depth, m", uk: "Глибина, м"}
  report.column.variant: {en: "Variant", uk: "Варіант"}
  report.column.size: {en: "Size", uk: "Розміри"}
  report.column.cost: {en: "Cost, {unit}", uk: "Вартість, {unit}"}
  report.column.indicative_cost: {en: "Indicative cost, {unit}", uk: "Орієнтовна вартість, {unit}"}
  report.column.energy: {en: "Energy, GJ", uk: "Енергія, ГДж"}
  report.column.concrete: {en: "Concrete, m³", uk: "Бетон, м³"}
  report.column.extra: {en: "Against adopted", uk: "Різниця"}
  report.column.work: {en: "Work", uk: "Вид робіт"}
  report.column.amount: {en: "Quantity", uk: "Обсяг"}
  report.column.governs: {en: "Governing check", uk: "Визначальна перевірка"}
  report.column.utilisation: {en: "Utilisation", uk: "Коефіцієнт використання"}
  report.column.check: {en: "Check", uk: "Перевірка"}

  # Figures
  report.figure.column: {en: "The soil column", uk: "Інженерно-геологічна колонка"}
  report.figure.stresses:
    en: "Stresses in the ground and the compressible zone ({name})"
    uk: "Епюри напружень в основі та стислива товща ({name})"
  report.figure.costs: {en: "Cost by variant", uk: "Вартість варіантів"}
  report.figure.decision:
    en: "From the input data, through the special conditions and calculations, to the verdicts"
    uk: "Від вихідних даних через особливі умови й розрахунки до висновків щодо варіантів"
  report.figure.decision_before_adoption:
    en: "From the input data to the variant that ranks first, before the designer's decision"
    uk: "Від вихідних даних до першого за рейтингом варіанта, без урахування рішення проєктувальника"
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
  figure.last_resort: {en: "only with reservations", uk: "лише із застереженнями"}
  figure.first_of: {en: "The first {count} of {all} variants", uk: "Перші {count} варіантів із {all}"}
  figure.no_stresses:
    en: "There are no stresses to draw: the variant has no size, or the data end above the bottom of its compressible zone. Name a feasible variant."
    uk: "Епюри напружень побудувати неможливо: варіант не має розмірів або даних бракує до низу стисливої товщі. Вкажіть придатний варіант."
  figure.no_costs:
    en: "There are no costs to draw: no variant is feasible yet."
    uk: "Діаграму вартості побудувати неможливо: придатних варіантів поки немає."
