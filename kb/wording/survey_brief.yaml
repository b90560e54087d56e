# The brief for a ground survey.

messages:
  brief.title: {en: Brief for the ground survey, uk: Технічне завдання на інженерно-геологічні вишукування}
  brief.purpose:
    en: The survey is to give the data for choosing and sizing the foundations of the building described here.
    uk: Мета вишукувань — отримати дані для вибору типу й визначення розмірів фундаментів описаної будівлі.
  brief.building: {en: The building, uk: Характеристика будівлі}
  brief.assumed: {en: "{value} (assumed)", uk: "{value} (прийнято)"}
  brief.loads: {en: Greatest service loads on the foundations, uk: Найбільші експлуатаційні навантаження на фундаменти}
  brief.loads_estimated: {en: "Greatest service loads on the foundations, estimated", uk: "Найбільші експлуатаційні навантаження на фундаменти, орієнтовно"}
  brief.foundations: {en: Likely foundations, uk: Передбачувані фундаменти}
  brief.foundations_caption: {en: "Types, depths and pressures", uk: "Типи, глибини закладання й тиски"}
  brief.leaning:
    en: "The design now plans for: {name}. The grounds below are suppositions, which the survey is to confirm or rule out."
    uk: "Нині проєкт орієнтується на варіант: {name}. Наведені розрізи — припущення, які вишукування мають підтвердити або виключити."
  brief.nothing_likely:
    en: No foundation could be sized on the data so far. The depth of drilling is therefore taken from the building's width; agree it with the designer after the first borehole.
    uk: За наявними даними не вдалося підібрати жодного фундаменту. Тому глибину буріння прийнято за шириною будівлі; узгодьте її з проєктувальником після першої свердловини.
  brief.as_told: {en: The layers as given, uk: Задані шари}
  brief.boreholes: {en: Boreholes, uk: Свердловини}
  brief.drill:
    en: "Drill {count} boreholes, {total} m in all. Each goes 2 m below the compressed zone and below any special soil, and at least 5 m below the toes of piles."
    uk: "Пробурити {count} {count|свердловину|свердловини|свердловин} загальною глибиною {total} м. Кожну доводять на 2 м нижче стисливої товщі й особливих ґрунтів та щонайменше на 5 м нижче вістря паль."
  brief.places:
    en: "Places, from a corner of the plan with x along its length"
    uk: "Розташування від кута плану, вісь x уздовж будівлі"
  brief.serves_choice: {en: "Drill it first: it decides the type of foundation.", uk: "Бурять першою: вона визначає тип фундаменту."}
  brief.serves_unevenness: {en: "How the layers change, for uneven settlement.", uk: "Мінливість шарів — для нерівномірності осідань."}
  brief.deepen_for_ground:
    en: "If the first borehole shows ground like “{name}”, take the others to {depth} m too."
    uk: "Якщо перша свердловина покаже умови на кшталт «{name}», решту також довести до {depth} м."
  brief.deepen_for_variant:
    en: "If the designer keeps the variant “{name}” after the first borehole, take the others to {depth} m too."
    uk: "Якщо після першої свердловини проєктувальник залишить варіант «{name}», решту також довести до {depth} м."
  brief.go_on:
    en: No borehole ends in fill, peat, mud, or in collapsible, swelling or soft soil; it goes on 3 m into sound ground. One that meets unweathered rock may end 2 m inside it.
    uk: Свердловину не закінчують у насипних, біогенних, просідаючих, набухаючих чи слабких ґрунтах, а заглиблюють на 3 м у надійний шар. У невивітрілій скелі достатньо пройти 2 м.
  brief.already:
    en: "The project already has {count} {count|borehole|boreholes}, to {depth} m at the most. One that is deep enough and has the tests below counts towards the number."
    uk: "У проєкті вже є {count} {count|свердловина|свердловини|свердловин} глибиною до {depth} м. Свердловину достатньої глибини з наведеними нижче випробуваннями зараховують до потрібної кількості."
  brief.works: {en: Tests and studies, uk: Випробування й дослідження}
  brief.works_caption: {en: "What to do, and why", uk: "Види робіт і їх призначення"}
  brief.lacks: {en: What the data so far lack, uk: Чого бракує в наявних даних}
  brief.results: {en: What the report must give, uk: Вимоги до звіту}
  brief.result_logs:
    en: Logs and sections, with the coordinates and level of every borehole and the water as struck and as settled.
    uk: Колонки й розрізи з координатами та позначкою кожної свердловини, рівнями появи й усталення води.
  brief.result_values:
    en: Normative and design values for every layer, from statistical treatment of the tests.
    uk: Нормативні й розрахункові характеристики кожного інженерно-геологічного елемента за статистичною обробкою випробувань.
  brief.result_table:
    en: The layers and test curves also as a spreadsheet or an AGS4 file.
    uk: Шари й криві випробувань також у вигляді електронної таблиці або файлу AGS4.
  brief.result_territory:
    en: "A plain statement, even where there is none, on {names}."
    uk: "Однозначний висновок, навіть за їх відсутності, щодо {names}."
  brief.territory.undermining: {en: underground workings, uk: підземних виробок}
  brief.territory.karst: {en: karst, uk: карсту}
  brief.territory.slope: {en: slopes and slides, uk: схилів і зсувів}
  brief.territory.neighbours: {en: buildings nearby, uk: сусідньої забудови}
  brief.territory.seismic_intensity: {en: earthquakes, uk: сейсмічних впливів}
  brief.programme:
    en: The surveyor draws up the programme from this brief, and the designer and the client agree it.
    uk: Програму вишукувань за цим завданням складає вишукувальна організація, а погоджують проєктувальник і замовник.
  brief.signatures:
    en: "Designer ____________________    Client ____________________"
    uk: "Проєктувальник ____________________    Замовник ____________________"

  brief.column.item: {en: Item, uk: Показник}
  brief.column.value: {en: Value, uk: Значення}
  brief.column.support: {en: Support, uk: Опора}
  brief.column.load: {en: Vertical load, uk: Вертикальна сила}
  brief.column.moment: {en: Moment, uk: Момент}
  brief.column.shear: {en: Horizontal load, uk: Горизонтальна сила}
  brief.column.ground: {en: Ground, uk: Ґрунтові умови}
  brief.column.foundation: {en: Foundation, uk: Фундамент}
  brief.column.pressure: {en: Base pressure, uk: Тиск під підошвою}
  brief.column.zone: {en: Compressed down to, uk: Низ стисливої товщі}
  brief.column.drill: {en: Drill to, uk: Глибина буріння}
  brief.column.number: {en: "No.", uk: "№"}
  brief.column.x: {en: "x, m", uk: "x, м"}
  brief.column.y: {en: "y, m", uk: "y, м"}
  brief.column.depth: {en: "Depth, m", uk: "Глибина, м"}
  brief.column.serves: {en: The decision that it serves, uk: Для якого рішення}
  brief.column.work: {en: Work, uk: Вид робіт}

  work.indices:
    en: For every layer, the unit weights of the soil and its particles and the water content; the limits of clayey soil, and the grading of sand.
    uk: Для кожного шару — щільність ґрунту й частинок та вологість; межі пластичності глинистих ґрунтів і гранулометричний склад пісків.
  work.indices.serves:
    en: which layer can carry a base or the toes of piles, and whether the soil can be compacted.
    uk: вибір несучого шару для підошви чи вістря паль і можливість ущільнення ґрунтів.
  work.compression:
    en: "Oedometer tests, six or more for each clayey layer, in steps of 50 kPa at first: to {shallow} kPa near the base, and to {deep} kPa at the bottom of the boreholes."
    uk: "Компресійні випробування, щонайменше шість на кожен глинистий шар, спершу ступенями по 50 кПа: до {shallow} кПа поблизу підошви й до {deep} кПа на вибої свердловин."
  work.compression.serves:
    en: settlement, and so whether a shallow foundation will do.
    uk: осідання, а отже, чи достатньо фундаменту мілкого закладання.
  work.shear:
    en: Shear tests, six or more for each layer, at 100, 200 and 300 kPa; soft soil at 50, 100 and 150 kPa. Test soaked samples too wherever water can reach.
    uk: Випробування на зріз, щонайменше шість на кожен шар, при 100, 200 і 300 кПа; слабких ґрунтів — при 50, 100 і 150 кПа. Де можливе замочування — також на водонасичених зразках.
  work.shear.serves: {en: the design resistance and the width of the base., uk: розрахунковий опір ґрунту й ширина підошви.}
  work.water:
    en: The water level in every borehole, a forecast of its highest level, the permeability of the layers at it, and three analyses for attack on concrete.
    uk: Рівень води в кожній свердловині, прогноз найвищого рівня, коефіцієнти фільтрації обводнених шарів і три аналізи на агресивність до бетону.
  work.water.serves:
    en: the founding depth, dewatering of the pit, and protection of a basement and the concrete.
    uk: глибина закладання, водозниження в котловані, захист підвалу й бетону.
  work.sounding:
    en: "Cone soundings at {count} points or more, and at six if piles are likely, to {depth} m or to refusal; one of them beside the first borehole."
    uk: "Статичне зондування щонайменше в {count} точках, а за ймовірних паль — у шести, до глибини {depth} м або до відмови; одна точка — біля першої свердловини."
  work.sounding.serves:
    en: the density and stiffness of sand, and the length and capacity of piles.
    uk: щільність і стисливість пісків, довжина й несуча здатність паль.
  work.plates:
    en: "Plate tests of the layers under the base, to {shallow} kPa."
    uk: "Штампові випробування шарів під підошвою до {shallow} кПа."
  work.plates.serves: {en: the moduli for a building of class CC3., uk: модулі деформації для будівлі класу СС3.}
  work.collapse:
    en: "If loess is met: undisturbed samples from every metre of it, tested for collapse by two curves in steps of 50 kPa, to {shallow} kPa and the lowest to {special} kPa. Give the initial collapse pressure, and the collapse under the soil's own weight."
    uk: "За наявності лесів — моноліти через кожен метр товщі з випробуванням на просідання методом двох кривих ступенями по 50 кПа до {shallow} кПа, найглибших — до {special} кПа. Визначити початковий тиск просідання і просідання від власної ваги."
  work.collapse.serves:
    en: type I or II, and so whether to compact the top, treat the whole depth or pass through it with piles.
    uk: тип умов за просіданням, а отже, чи ущільнювати верхню зону, усю товщу, чи прорізати її палями.
  work.soaking:
    en: If piles are to cross loess, a long soaking of a trial pit.
    uk: Якщо палі прорізатимуть леси — тривале замочування дослідного котловану.
  work.soaking.serves: {en: the real collapse and the drag on piles., uk: фактичне просідання й негативне тертя на палях.}
  work.swelling:
    en: "If hard clay is met: its free swelling, swelling pressure and shrinkage, and its swelling under 50, 100 and 200 kPa and on to {special} kPa."
    uk: "За наявності твердих глин — вільне набухання, тиск набухання, усадка й набухання під тиском 50, 100, 200 кПа і далі до {special} кПа."
  work.swelling.serves:
    en: heave, and so whether a cushion will do or the clay must be cut through.
    uk: підйом фундаментів, а отже, чи достатньо подушки, чи глини треба прорізати.
  work.organic:
    en: "If peat or mud is met: its outline under the whole plan, its organic content, vane strength, and consolidation at 25, 50 and 100 kPa."
    uk: "За наявності торфу чи мулу — його оконтурення в межах плану, вміст органіки, опір обертальному зрізу й консолідація при 25, 50 і 100 кПа."
  work.organic.serves:
    en: whether to dig it out, preload it or pass through it with piles.
    uk: вибір між виторфовуванням, привантаженням і прорізанням палями.
  work.fill:
    en: "If fill is met: trial pits through it, with its make-up, age, organic content and the relief under it."
    uk: "За наявності насипу — шурфи на всю його товщу; склад, давність відсипання, вміст органіки й рельєф підстильного шару."
  work.fill.serves:
    en: whether to build on the fill, compact it or cut through it.
    uk: вибір між спиранням на насип, його ущільненням і прорізанням.
  work.hydraulic_fill:
    en: "If dredged sand is met: its age and density, and the soil that it buried."
    uk: "За наявності намивних пісків — давність намиву, щільність і склад похованих ґрунтів."
  work.hydraulic_fill.serves: {en: whether the fill can carry the building., uk: можливість спирання на намивну товщу.}
  work.saline:
    en: "The salt content, and suffusion tests at 100, 200 and on to {special} kPa, with the strength after leaching."
    uk: "Ступінь засолення, суфозійне стискання при 100, 200 і далі до {special} кПа та міцність після вилуговування."
  work.saline.serves: {en: settlement as the salts wash out., uk: суфозійне осідання.}
  work.eluvial:
    en: The depth and pockets of weathering, the share of fragments, and plate tests of the eluvium.
    uk: Глибина й кишені вивітрювання, вміст уламків і штампові випробування елювію.
  work.eluvial.serves: {en: uneven settlement over the rock., uk: нерівномірність осідань над скелею.}
  work.frozen:
    en: The depth and temperature of the frozen soil, its thaw strain and its compressibility after thawing.
    uk: Глибина й температура мерзлих ґрунтів, коефіцієнти відтавання і стисливості.
  work.frozen.serves: {en: settlement on thawing., uk: осідання при відтаванні.}
  work.frost_heave:
    en: The heave of the soil within the frost depth.
    uk: Морозна здимальність ґрунтів у межах глибини промерзання.
  work.frost_heave.serves:
    en: the depth and anchoring of lightly loaded foundations.
    uk: глибина закладання й анкерування малонавантажених фундаментів.
  work.compaction:
    en: Standard compaction tests of the upper soil, with the strength and modulus of compacted, soaked samples.
    uk: Стандартне ущільнення верхніх ґрунтів; міцність і модуль деформації ущільнених водонасичених зразків.
  work.compaction.serves:
    en: whether the base can be improved, and what it will then carry.
    uk: можливість поліпшення основи та її характеристики після нього.
  work.pile_tests:
    en: Once piles are chosen, static tests of two of them, with the ground soaked if it collapses.
    uk: Після вибору паль — статичні випробування двох із них, у просідаючих ґрунтах — із замочуванням.
  work.pile_tests.serves: {en: the final length and number of piles., uk: остаточна довжина й кількість паль.}
  work.undermined:
    en: "A mining report: old and planned workings and their depth, with the forecast strain, tilt, curvature and steps of the surface."
    uk: "Гірничо-геологічне обґрунтування: старі й заплановані виробки та їх глибина, прогноз горизонтальних деформацій, нахилів, кривизни й уступів."
  work.undermined.serves:
    en: the group of the territory, the length of compartments, and slip joints.
    uk: група території, довжина відсіків і шви ковзання.
  work.karst:
    en: "A karst survey: the depth of soluble rock and its voids, and the design diameter and depth of a sinkhole or the tilt of a trough."
    uk: "Карстологічні вишукування: глибина розчинних порід і порожнин, розрахункові діаметр і глибина провалу або нахил мульди."
  work.karst.serves:
    en: whether the foundation must bridge a sinkhole, or the voids be grouted.
    uk: чи має фундамент перекривати провал, чи порожнини треба тампонувати.
  work.landslide:
    en: If the plot is on or near a slope, deep boreholes down its whole length from the top, with any slip surface and the strength along it.
    uk: Якщо ділянка на схилі або поруч — глибокі свердловини по всій його довжині, починаючи згори, з виявленням поверхонь ковзання й міцності по них.
  work.landslide.serves: {en: the stability of the slope and any retaining works., uk: стійкість схилу й утримувальні споруди.}
  work.seismic:
    en: The region's intensity; from 6 up, the seismic category of the soil, microzoning, and the risk of liquefaction.
    uk: Сейсмічність району; від 6 балів — категорія ґрунтів за сейсмічними властивостями, мікрорайонування й оцінка розрідження.
  work.seismic.serves:
    en: the site's intensity, and which piles are allowed.
    uk: сейсмічність майданчика й допустимі типи паль.
  work.neighbours:
    en: Trial pits at the foundations of the buildings nearby, the ground under them, and a survey of their condition.
    uk: Шурфи біля фундаментів сусідніх будівель, вивчення їх основи й обстеження технічного стану.
  work.neighbours.serves:
    en: whether piles may be driven, and how the pit is held.
    uk: допустимість забивання паль і кріплення котловану.
  work.old_foundations:
    en: Trial pits at each kind of existing footing, with its size and condition and samples from under its base.
    uk: Шурфи біля кожного типу існуючих фундаментів із визначенням розмірів, стану й відбором монолітів з-під підошви.
  work.old_foundations.serves:
    en: what the old base can still carry, and how to strengthen it.
    uk: резерв несучої здатності основи і спосіб підсилення.
