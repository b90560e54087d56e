# Advice at the sketch stage: scenarios, the region, and what a project lacks for it.

messages:
  input.no_loads:
    en: "is missing. Give the walls or columns with their loads; or add {keys}, and the loads will be estimated."
    uk: "не задано. Задайте стіни або колони з навантаженнями чи додайте {keys}, і навантаження буде оцінено."
  input.no_usual_scheme:
    en: is missing, and there is no usual scheme from which to estimate the loads of such a structure of this height. Give the supports with their loads.
    uk: не задано, а типової схеми для оцінки навантажень такої споруди цієї поверховості немає. Задайте опори з навантаженнями.
  input.loads_of_existing:
    en: is missing. The loads of a building that already stands are not estimated; give a support for each of its footings.
    uk: не задано. Навантаження існуючої будівлі не оцінюються; задайте опору для кожного її фундаменту.
  input.plan_beyond_estimate:
    en: "is missing, and loads are estimated only for a plan from {least} m wide up to {width} × {length} m, with at most {count} crossings of axes. Give one compartment, or the supports with their loads."
    uk: "не задано, а навантаження оцінюються лише для плану завширшки від {least} м і до {width} × {length} м, що має не більше {count} перетинів осей. Задайте один відсік або опори з навантаженнями."
  input.crane_outside_hall:
    en: is counted only for a steel or concrete frame of one storey. Remove it, or give the supports with their loads.
    uk: враховується лише для одноповерхового сталевого чи залізобетонного каркаса. Вилучіть його або задайте опори з навантаженнями.
  input.too_low_for_storeys:
    en: "is too low for {count} {count|storey|storeys}. Give the height of the whole building, or leave it out."
    uk: "замала для будівлі на {count} {count|поверх|поверхи|поверхів}. Задайте висоту всієї будівлі або не задавайте її."
  input.needs_layers:
    en: This needs the soil layers, and the project has none. Add site.layers. Until then, “osnova consult” and “osnova report” give advice from scenarios, and “osnova survey-brief” writes the brief for a survey.
    uk: Для цього потрібні шари ґрунту, а в проєкті їх немає. Додайте site.layers. Доти «osnova consult» і «osnova report» дають пораду за сценаріями, а «osnova survey-brief» складає завдання на вишукування.
  need.survey:
    en: Order a ground survey; “osnova survey-brief” writes the brief for it.
    uk: Замовте інженерно-геологічні вишукування; завдання на них складає «osnova survey-brief».
  assume.sketch.frost:
    en: With neither a city nor a frost depth, the scenarios take the ground to freeze to 1 m.
    uk: Ні міста, ні глибини промерзання не задано, тому в сценаріях її прийнято 1 м.

  sketch.title: {en: Preliminary advice on foundations, uk: Попередні рекомендації щодо фундаментів}
  sketch.advice: {en: Advice before a full survey, uk: Рекомендація до завершення вишукувань}
  sketch.region: {en: "Suspected in this region, and not ruled out", uk: "Імовірне в цьому регіоні й поки не виключене"}
  sketch.scenarios: {en: Scenarios, uk: Сценарії}
  sketch.scenarios_heading:
    en: "Scenarios ({measure} against the lowest)"
    uk: "Сценарії ({measure} відносно найменшої)"
  sketch.scenarios_caption: {en: "What wins on each plausible ground", uk: "Найкращий варіант для кожного ймовірного розрізу"}
  sketch.assumptions: {en: Assumptions, uk: Припущення}
  sketch.column.scenario: {en: Scenario, uk: Сценарій}
  sketch.column.ground: {en: Ground as supposed, uk: Прийнятий розріз}
  sketch.column.winner: {en: What wins, uk: Найкращий варіант}
  sketch.caution:
    en: A scenario is a supposed ground, so nothing here is chosen or proved. Use it to plan and to order the survey, never to build.
    uk: Сценарій — це лише припущення про ґрунти, тому нічого не обрано й не підтверджено. Рекомендація придатна для планування й замовлення вишукувань, але не для будівництва.
  sketch.region_caution:
    en: This is what is common in the town. The plot may have none of it, or something else.
    uk: Це умови, поширені в місті. На ділянці їх може не бути або можуть бути інші.
  sketch.plan_for_all:
    en: "Plan for: {name}. It passes in all {count} {count|scenario|scenarios}."
    uk: "Орієнтуйтеся на варіант: {name}. Він придатний у кожному сценарії (їх {count})."
  sketch.plan_for_some:
    en: "Plan for: {name}. It passes in {passing} of the {count} scenarios."
    uk: "Орієнтуйтеся на варіант: {name}. Він придатний у {passing} з {count} сценаріїв."
  sketch.but_needs: {en: "It would not do on {cases}.", uk: "Він непридатний за таких умов: {cases}."}
  sketch.but_saves: {en: "Another variant would be better on {cases}.", uk: "Ощадливіше рішення можливе за таких умов: {cases}."}
  sketch.case: {en: "{grounds:or} (then {name})", uk: "{grounds:or} (тоді {name})"}
  sketch.quoted: {en: "“{name}”", uk: "«{name}»"}
  sketch.own_study: {en: a study of its own, uk: окреме обґрунтування}
  sketch.measures: {en: "On {ground}, allow also for: {names}.", uk: "Для сценарію {ground} передбачте також: {names}."}
  sketch.rivals:
    en: "On {ground}, price these against it too: {names}."
    uk: "Для сценарію {ground} варто порівняти за цінами також: {names}."
  sketch.no_leaning:
    en: "No variant can be proved in any scenario, so there is none to plan for yet. Most often this stands in the way. {obstacle}"
    uk: "У жодному сценарії не підтверджено жодного варіанта, тому орієнтуватися поки немає на що. Найчастіше заважає таке. {obstacle}"
  sketch.range:
    en: "The {measure} of the foundations may differ {times} times, from {low} to {high}."
    uk: "Залежно від ґрунтів {measure} фундаментів може різнитися у {times} {times|раз|раза|разів}: від сценарію {low} до сценарію {high}."
  sketch.range_narrow:
    en: "The {measure} of the foundations is about the same wherever a variant passes."
    uk: "В усіх сценаріях, де є придатний варіант, {measure} фундаментів приблизно однакова."
  sketch.range_in_money: {en: "That is about {low} to {high} {unit}.", uk: "Це приблизно від {low} до {high} {unit}."}
  sketch.finding: {en: "What would settle it: {text}", uk: "Що вирішить питання: {text}"}
  sketch.change: {en: "The variant to plan for: {before} → {after}.", uk: "Орієнтовний варіант: {before} → {after}."}
  sketch.change_same: {en: "The variant to plan for is the same: {name}.", uk: "Орієнтовний варіант той самий: {name}."}
  sketch.change_new: {en: "The variant to plan for is now: {name}.", uk: "Тепер орієнтовний варіант: {name}."}
  sketch.change_none: {en: "No variant is now advised from scenarios.", uk: "Тепер за сценаріями не рекомендовано жодного варіанта."}
  sketch.no_hazards_yet:
    en: None is shown by the data so far, but the region makes some suspect.
    uk: Наявні дані їх не виявляють, але в цьому регіоні деякі з них імовірні.
  sketch.nearest:
    en: "Nothing is proved; first in line: {name}. {obstacle}"
    uk: "Нічого не підтверджено; найближчий варіант: {name}. {obstacle}"
  sketch.nothing_passes: {en: "Nothing is proved. {obstacle}", uk: "Нічого не підтверджено. {obstacle}"}
  sketch.undecided:
    en: "With no soil layers it cannot be checked. It passes in these scenarios: {names}."
    uk: "Без шарів ґрунту його не можна перевірити. Придатний у сценаріях: {names}."

  sketch.layer: {en: "{soil}, {thickness} m", uk: "{soil}, {thickness} м"}
  sketch.lowest_layer: {en: "{soil} to any depth", uk: "{soil} на всю глибину"}
  sketch.modulus: {en: "E = {value} MPa", uk: "E = {value} МПа"}
  sketch.collapse: {en: "collapse {value} % at {pressure} kPa", uk: "просідання {value} % при {pressure} кПа"}
  sketch.swelling: {en: "free swelling {value} %", uk: "вільне набрякання {value} %"}
  sketch.water: {en: "water at {depth} m", uk: "вода на глибині {depth} м"}
  sketch.no_water: {en: no groundwater, uk: підземних вод немає}
  sketch.flooding: {en: "a rise to {depth} m", uk: "підйом до {depth} м"}
  sketch.undermining:
    en: "mining strains of {strain} mm/m and tilts of {tilt} mm/m"
    uk: "деформації від підроблювання {strain} мм/м, нахили {tilt} мм/м"
  sketch.karst: {en: "sinkholes {diameter} m across", uk: "карстові провали діаметром {diameter} м"}

  scenario.sound_loam: {en: Sound loam, uk: Надійний суглинок}
  scenario.sand: {en: Sand of medium density, uk: Пісок середньої щільності}
  scenario.rock: {en: "Rock under {thickness} m of loam", uk: "Скеля під {thickness} м суглинку"}
  scenario.loess: {en: "Type I loess, {thickness} m", uk: "Лес I типу, {thickness} м"}
  scenario.deep_loess: {en: "Type II loess, {thickness} m", uk: "Лес II типу, {thickness} м"}
  scenario.soft: {en: "Soft wet loam, {thickness} m", uk: "Слабкий обводнений суглинок, {thickness} м"}
  scenario.peat: {en: "Peat, {thickness} m", uk: "Торф, {thickness} м"}
  scenario.fill: {en: "Old fill, {thickness} m", uk: "Старий насип, {thickness} м"}
  scenario.swelling: {en: "Swelling clay, {thickness} m", uk: "Набухаюча глина, {thickness} м"}
  scenario.undermined: {en: Undermined land, uk: Підроблювана територія}
  scenario.karst: {en: Karst with sinkholes, uk: Карст із провалами}
  scenario.usual_values: {en: The layers with usual values, uk: Шари зі звичайними характеристиками}
  scenario.weak_values: {en: Weak upper layers, uk: Слабкі верхні шари}
  scenario.sound_values: {en: The layers at their best, uk: Шари з кращими характеристиками}
  scenario.loess_layers: {en: The loams as collapsible loess, uk: Суглинки й супіски як просідаючі леси}
  scenario.swelling_layers: {en: The clay as a swelling one, uk: Глина як набухаюча}
  scenario.mined_too: {en: The layers on undermined land, uk: Шари на підроблюваній території}
  scenario.karst_too: {en: The layers over karst, uk: Шари над карстом}

  finding.collapse:
    en: a borehole down to the wet or dense soil, with collapse tests on undisturbed samples from every metre. It shows whether there is loess, how thick, and whether it sinks under its own weight.
    uk: свердловина до водонасичених або щільних ґрунтів із випробуванням монолітів на просідання через кожен метр. Вона покаже, чи є леси, яка їх товща і чи просідають вони від власної ваги.
  finding.soft:
    en: a cone sounding with the water level. It shows whether there is soft soil or peat, and how deep the firm soil lies.
    uk: статичне зондування із заміром рівня води. Воно покаже, чи є слабкі ґрунти або торф і на якій глибині залягає надійний шар.
  finding.strength:
    en: shear and compression tests of the soil under the base, or a cone sounding through it.
    uk: зсувні й компресійні випробування ґрунтів під підошвою або їх статичне зондування.
  finding.water:
    en: the groundwater level, with the strength and stiffness of the soil under the base.
    uk: рівень підземних вод разом із міцністю і стисливістю ґрунтів під підошвою.
  finding.rock:
    en: the depth of rock at the corners of the building.
    uk: глибина покрівлі скелі по кутах будівлі.
  finding.fill:
    en: trial pits or boreholes through any fill, with the history of the plot.
    uk: шурфи або свердловини на всю товщу насипу разом з історією ділянки.
  finding.swelling:
    en: swelling tests of the clay, free and under load.
    uk: випробування глини на набухання — вільне й під навантаженням.
  finding.undermining:
    en: the mining authority's statement on workings under the plot, with the forecast movements of the surface.
    uk: гірничо-геологічне обґрунтування з відомостями про виробки під ділянкою і прогнозом деформацій поверхні.
  finding.karst:
    en: a karst survey that gives the design diameter of a sinkhole, or rules one out.
    uk: карстологічні вишукування, що дадуть розрахунковий діаметр провалу або виключать його.

  suspect.loess:
    en: "{town}: loess, which collapses when wetted, is common. Only a collapse test rules it out."
    uk: "{town}: поширені леси, що просідають при замочуванні. Виключити це може лише випробування на просідання."
  suspect.deep_loess:
    en: "{town}: the loess is often so thick that, wetted, it collapses under its own weight. Only collapse tests through its whole depth rule that out."
    uk: "{town}: лесова товща часто така потужна, що при замочуванні просідає від власної ваги. Виключити це можуть лише випробування на всю її глибину."
  suspect.swelling:
    en: "{town}: clays that swell when wetted are common. Only a swelling test rules that out."
    uk: "{town}: поширені глини, що набухають при замочуванні. Виключити це може лише випробування на набухання."
  suspect.peat:
    en: "{town}: peat and mud lie in the valleys and low places."
    uk: "{town}: у долинах і пониженнях залягають торфи й мули."
  suspect.fill:
    en: "{town}: old fill is common, in filled ravines and on land that was built on or tipped on."
    uk: "{town}: поширені старі насипи — у засипаних ярах, на місці колишньої забудови й відвалів."
  suspect.hydraulic_fill:
    en: "{town}: low districts stand on dredged sand, which may hide mud or peat."
    uk: "{town}: низинні райони стоять на намивних пісках, під якими можуть бути мули й торфи."
  suspect.undermined:
    en: "{town}: there are underground workings, old or active. Ask whether any lie under the plot."
    uk: "{town}: є підземні виробки, старі або діючі. З’ясуйте, чи немає їх під ділянкою."
  suspect.karst:
    en: "{town}: soluble rock lies under parts of the district. Ask whether sinkholes are known nearby."
    uk: "{town}: під частиною території залягають розчинні породи. З’ясуйте, чи відомі поблизу провали."
  suspect.landslide:
    en: "{town}: slopes are prone to slide. Check whether the plot is on or near one."
    uk: "{town}: схили зсувонебезпечні. Перевірте, чи ділянка не на схилі й не поруч із ним."
  suspect.seismic:
    en: "{town}: earthquakes may govern the design, and are not allowed for here. Take the intensity from the zoning map."
    uk: "{town}: можливі землетруси, яких тут не враховано. Визначте сейсмічність за картою районування."
  suspect.flooding:
    en: "{town}: groundwater often rises once land is built on. Ask for a forecast of its level."
    uk: "{town}: після забудови рівень підземних вод часто піднімається. Замовте прогноз його рівня."
  suspect.flood_plain.peat:
    en: A flood plain often hides peat or mud, in lenses that one borehole can miss.
    uk: У заплаві часто трапляються лінзи торфу чи мулу, які одна свердловина може оминути.
  suspect.flood_plain.flooding:
    en: A flood plain floods. Find out the highest water level and keep the floor above it; current and scour are not allowed for here.
    uk: Заплава затоплюється. З’ясуйте найвищий рівень води й підніміть підлогу над ним; течію і розмив тут не враховано.
  suspect.made_ground.fill:
    en: The plot is filled or was built on, so there may be loose fill and old foundations.
    uk: Ділянка насипна або була забудована, тож можливі пухкі насипні ґрунти і старі фундаменти.
