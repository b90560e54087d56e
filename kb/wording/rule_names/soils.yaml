# The names of the rules on special soils, as `rule.<id>`.

messages:
  rule.collapsible.by-name: {en: "A soil named as loess is suspect", uk: "Ґрунт, названий лесом, вважають просідаючим"}
  rule.collapsible.softens: {en: "A soil twice as soft when wet is suspect", uk: "Ознака просадочності: модуль при замочуванні падає вдвічі"}
  rule.collapsible.dry-and-lean: {en: "A dry, lean soil is suspect", uk: "Ознака просадочності: маловологий малопластичний ґрунт"}
  rule.collapsible.moist-and-porous: {en: "A moist, porous soil is suspect", uk: "Ознака просадочності: вологий високопористий ґрунт"}
  rule.collapsible.by-test: {en: "Collapsible from a strain of 0.01", uk: "Ґрунт просідаючий за відносної просадочності від 0,01"}
  rule.collapsible.short-test: {en: "A test short of 300 kPa does not clear the soil", uk: "Випробування до тиску менше 300 кПа не виключає просідання"}
  rule.collapsible.untested-loess: {en: "Untested loess is taken as collapsible", uk: "Невипробуваний лес вважають просідаючим"}
  rule.collapsible.loess-like-indices: {en: "A porous, dry soil is suspect", uk: "Ознака просадочності: пористий маловологий ґрунт"}
  rule.collapsible.doubtful-indices: {en: "Indices that do not rule collapse out", uk: "Показники, що не виключають просідання"}
  rule.collapsible.own-weight: {en: "Collapse under the soil's own weight sets the type", uk: "Тип визначають за просіданням від власної ваги"}
  rule.collapsible.type-one: {en: "Type I: up to 5 cm under its own weight", uk: "I тип: просідання від власної ваги до 5 см"}
  rule.collapsible.type-two: {en: "Type II: over 5 cm under its own weight", uk: "II тип: просідання від власної ваги понад 5 см"}
  rule.collapsible.wetting-excluded: {en: "Loess that is kept dry", uk: "Лес, захищений від замочування"}
  rule.collapsible.wetted-strength: {en: "The strength of loess is taken at saturation", uk: "Міцність лесу приймають у водонасиченому стані"}
  rule.collapsible.under-base: {en: "Collapse adds to the settlement", uk: "Просідання додають до осідання"}
  rule.collapsible.sand-cushion-leaks: {en: "No sand cushion over collapsible soil", uk: "Заборона піщаної подушки над просідаючим ґрунтом"}
  rule.collapsible.removed: {en: "First protection: remove the collapsibility", uk: "Перший спосіб захисту: усунути просадочність"}
  rule.collapsible.cut-through: {en: "Second protection: cut through the stratum", uk: "Другий спосіб захисту: прорізати товщу"}
  rule.collapsible.partly-removed: {en: "Collapsible soil left below is kept from water", uk: "Водозахист просідаючого ґрунту, що залишився"}
  rule.collapsible.combined-measures: {en: "Uneven collapse calls for combined measures, the last resort", uk: "Нерівномірне просідання потребує комплексу заходів — крайнього засобу"}
  rule.collapsible.designed-for-sinking: {en: "A structure designed for the ground's own collapse", uk: "Споруда, розрахована на просідання від власної ваги"}
  rule.collapsible.toe-in-loess: {en: "Piles must pass through all the loess", uk: "Палі мають прорізати всю просадочну товщу"}
  rule.collapsible.drag: {en: "Soil that collapses under its own weight drags on piles", uk: "Ґрунт, що просідає від власної ваги, довантажує палі"}
  rule.collapsible.piles-in-type-two: {en: "Piles in type II ground need tests and protection", uk: "Палі за II типу потребують випробувань і водозахисту"}
  rule.collapsible.very-large: {en: "Collapse of 30 cm or more must be reduced", uk: "Просідання від 30 см слід зменшити"}
  rule.collapsible.long-soaking-test: {en: "Class CC3 piles are tested under long soaking", uk: "Палі будівель СС3 випробовують із тривалим замочуванням"}
  rule.collapsible.piles-through-new-fill: {en: "Piles with over 1 m of new fill on loess", uk: "Палі за підсипки понад 1 м на лесі"}
  rule.collapsible.crane-rails: {en: "Crane rails must be adjustable", uk: "Рихтування підкранових колій"}
  rule.collapsible.water-under-block: {en: "Rising water under a treated block", uk: "Підйом води під підготовленим масивом"}
  rule.collapsible.tapered-in-sinking-soil: {en: "No tapered piles in type II ground", uk: "Заборона паль із похилими гранями за II типу"}
  rule.collapsible.test-below-overburden: {en: "A test below the overburden does not clear the soil", uk: "Випробування за тиску, меншого за природний, не виключає просідання"}
  rule.collapsible.cleared-by-test: {en: "A soil that did not collapse in its test", uk: "Ґрунт, що не просів під час випробування"}
  rule.collapsible.within-the-test: {en: "The stress stays within the range of the test", uk: "Напруження в межах діапазону випробування"}
  rule.collapsible.idle-block: {en: "Wetted loess spreads no load from piles", uk: "Замочений лес не розподіляє навантаження від паль"}
  rule.collapsible.piles-in-slightly-sinking-soil: {en: "Piles in loess that collapses up to 5 cm by itself", uk: "Палі за просідання від власної ваги до 5 см"}
  rule.swelling.by-name: {en: "A soil named as swelling", uk: "Набрякливий ґрунт за назвою шару"}
  rule.swelling.softens: {en: "A clay twice as soft when wet is suspect", uk: "Ознака набрякання: модуль глини при замочуванні падає вдвічі"}
  rule.swelling.fat-clay-near-the-surface: {en: "A dense plastic clay near the surface is suspect", uk: "Ознака набрякання: щільна пластична глина біля поверхні"}
  rule.swelling.by-test: {en: "Swelling from a free strain of 0.04", uk: "Ґрунт набрякливий за вільного набрякання від 0,04"}
  rule.swelling.below-threshold: {en: "A free strain under 0.04 is ordinary soil", uk: "За вільного набрякання до 0,04 ґрунт звичайний"}
  rule.swelling.named: {en: "Swelling soil with no free swelling test", uk: "Набрякливий ґрунт без випробування на вільне набрякання"}
  rule.swelling.hard-fat-clay: {en: "A hard, highly plastic clay is suspect", uk: "Ознака набрякання: тверда високопластична глина"}
  rule.swelling.doubtful-indices: {en: "Indices that do not rule swelling out", uk: "Показники, що не виключають набрякання"}
  rule.swelling.slag: {en: "Slag may swell", uk: "Шлаки можуть набрякати"}
  rule.swelling.effluent: {en: "Effluent may make a soil swell", uk: "Набрякання від хімічних стоків"}
  rule.swelling.free-surface: {en: "Heave and shrinkage of the ground", uk: "Підйом і усадка ґрунту"}
  rule.swelling.straight-curve: {en: "A straight swelling curve is assumed", uk: "Прийнято лінійну залежність набрякання від тиску"}
  rule.swelling.wide-wetting: {en: "A wide wetted area is assumed", uk: "Прийнято замочування на великій площі"}
  rule.swelling.sealed-surface: {en: "Moisture under a building acts as soaking", uk: "Накопичення вологи під будівлею прирівнюють до замочування"}
  rule.swelling.sealed-zone: {en: "Swelling under a sealed surface reaches 5 m", uk: "Зона набрякання при екрануванні — 5 м"}
  rule.swelling.shrinkage-zone: {en: "Shrinkage reaches 5 m", uk: "Зона усадки — 5 м"}
  rule.swelling.hot-plant: {en: "Hot plant dries the soil deeper", uk: "Гарячі установки висушують ґрунт глибше"}
  rule.swelling.wetting-excluded: {en: "Swelling where soaking is ruled out", uk: "Набрякання за виключеного замочування"}
  rule.swelling.keep-water-away: {en: "Swelling soil is kept from water", uk: "Водозахист набрякливого ґрунту"}
  rule.swelling.side-pressure: {en: "Swelling soil presses sideways", uk: "Бічний тиск набрякання"}
  rule.swelling.under-base: {en: "Heave is limited to a quarter of the limit of settlement", uk: "Підйом — не більше чверті граничного осідання"}
  rule.swelling.raised-resistance: {en: "The design resistance is raised 1.2 times", uk: "Розрахунковий опір збільшують в 1,2 раза"}
  rule.swelling.open-pit: {en: "A pit in swelling soil must neither soak nor dry", uk: "Захист котловану від замочування й висихання"}
  rule.swelling.backfill: {en: "The backfill must not swell", uk: "Зворотна засипка ненабрякливим ґрунтом"}
  rule.swelling.passed-through: {en: "A base below all the swelling soil", uk: "Підошва нижче набрякливої товщі"}
  rule.swelling.heave-remains: {en: "A foundation that can rise is protected and watched", uk: "Водозахист і нагляд за можливого підйому"}
  rule.swelling.held-by-the-load: {en: "The full load holds the heave down", uk: "Підйом стримує повне навантаження"}
  rule.swelling.uneven-heave: {en: "A structure designed for uneven heave", uk: "Розрахунок споруди на нерівномірний підйом"}
  rule.swelling.shrinkage-remains: {en: "Shrinking soil left under the foundation", uk: "Ґрунт, що дає усадку, під фундаментом"}
  rule.swelling.uneven-shrinkage: {en: "A structure designed for uneven shrinkage", uk: "Розрахунок споруди на нерівномірну усадку"}
  rule.swelling.ramming-does-not-cure: {en: "No tamping of swelling soil", uk: "Заборона трамбування набрякливого ґрунту"}
  rule.swelling.rammed-through: {en: "No rammed pit in swelling soil", uk: "Заборона витрамбуваних котлованів у набрякливому ґрунті"}
  rule.swelling.compacted-at-depth: {en: "No deep compaction of swelling soil", uk: "Заборона глибинного ущільнення набрякливого ґрунту"}
  rule.swelling.treatment-earns-nothing: {en: "Swelling soil left in a treated base still swells", uk: "Набрякливий ґрунт у підготовленій основі набрякає й далі"}
  rule.swelling.partly-replaced: {en: "Partial replacement leaves some heave", uk: "Часткова заміна не усуває підйому"}
  rule.swelling.imported-fill: {en: "Dug swelling soil may not go back", uk: "Вийнятий набрякливий ґрунт не використовують для засипки"}
  rule.swelling.nothing-to-treat: {en: "A treatment for swelling soil only", uk: "Спосіб лише для набрякливих ґрунтів"}
  rule.swelling.compensating-proportions: {en: "A compensating cushion needs a narrow, loaded strip", uk: "Компенсуюча подушка — під вузьку навантажену стрічку"}
  rule.swelling.compensated: {en: "A compensating cushion evens out the heave", uk: "Компенсуюча подушка вирівнює підйом"}
  rule.swelling.compensating-under-water: {en: "No compensating cushion below the groundwater", uk: "Заборона компенсуючої подушки нижче рівня вод"}
  rule.swelling.water-into-sensitive-soil: {en: "No treatment that leads water into loess", uk: "Заборона способів, що відводять воду в лес"}
  rule.swelling.soaking-misses: {en: "Soaking must reach the swelling soil", uk: "Замочування має досягти набрякливого ґрунту"}
  rule.swelling.soaking-is-slow: {en: "Building waits until the heave has ended", uk: "Будівництво — після завершення набрякання"}
  rule.swelling.piles: {en: "Piles in swelling soil are checked for heave", uk: "Перевірка паль на підйом при набряканні"}
  rule.swelling.pile-tests: {en: "Piles are tested with the soil soaked", uk: "Випробування паль із замочуванням"}
  rule.swelling.pilot-holes: {en: "Pilot holes in swelling clay", uk: "Лідерні свердловини в набрякливій глині"}
  rule.swelling.wide-piles: {en: "The tables serve piles under 1 m across", uk: "Таблиці чинні для паль діаметром до 1 м"}
  rule.swelling.rammed-bulb: {en: "No rammed bulb in swelling soil", uk: "Заборона витрамбуваного розширення в набрякливому ґрунті"}
  rule.swelling.unreinforced-piles: {en: "No unreinforced piles in swelling soil", uk: "Заборона неармованих паль у набрякливому ґрунті"}
  rule.swelling.cap-gap: {en: "A gap under the caps", uk: "Зазор під ростверком"}
  rule.swelling.gap-may-be-waived: {en: "No gap is needed over anchored piles in under 12 m", uk: "За заанкерених паль і товщі до 12 м зазор необов’язковий"}
  rule.swelling.anchored-slab: {en: "A slab anchored by piles is not calculated", uk: "Плиту, заанкерену палями, не розраховано"}
  rule.swelling.tapered-piles: {en: "No tapered piles in swelling soil", uk: "Заборона паль із похилими гранями в набрякливому ґрунті"}
  rule.swelling.consoles: {en: "No piles with consoles in swelling soil", uk: "Заборона паль із консолями в набрякливому ґрунті"}
  rule.organic.by-name: {en: "A soil named as peaty", uk: "Заторфований ґрунт за назвою шару"}
  rule.organic.too-light-for-mineral-soil: {en: "A void ratio from 1.8 suggests organic soil", uk: "Коефіцієнт пористості від 1,8 — ознака біогенного ґрунту"}
  rule.organic.peat: {en: "Peat", uk: "Торф"}
  rule.organic.sapropel: {en: "Sapropel", uk: "Сапропель"}
  rule.organic.mud: {en: "Mud", uk: "Мул"}
  rule.organic.slightly-peaty: {en: "Slightly peaty: an organic content of 0.1 to 0.25", uk: "Слабозаторфований ґрунт: органіки від 0,1 до 0,25"}
  rule.organic.medium-peaty: {en: "Medium peaty: an organic content of 0.25 to 0.4", uk: "Середньозаторфований ґрунт: органіки від 0,25 до 0,4"}
  rule.organic.heavily-peaty: {en: "Heavily peaty: an organic content of 0.4 to 0.5", uk: "Сильнозаторфований ґрунт: органіки від 0,4 до 0,5"}
  rule.organic.peat-by-content: {en: "Peat: an organic content from 0.5", uk: "Торф: органіки від 0,5"}
  rule.organic.admixture-in-sand: {en: "Sand with an organic admixture", uk: "Пісок із домішкою органічних речовин"}
  rule.organic.admixture-in-clay: {en: "Clayey soil with an organic admixture", uk: "Глинистий ґрунт із домішкою органічних речовин"}
  rule.organic.untested-content: {en: "Untested biogenic soil is taken as peaty", uk: "Невипробуваний біогенний ґрунт вважають заторфованим"}
  rule.organic.mud-like-indices: {en: "A liquid, porous soil may be mud", uk: "Текучий пористий ґрунт може бути мулом"}
  rule.organic.extent: {en: "The depth and thickness of organic soil", uk: "Глибина й товщина біогенних ґрунтів"}
  rule.organic.aggressive-water: {en: "Water in organic soil is aggressive", uk: "Води в біогенних ґрунтах агресивні"}
  rule.organic.monitoring: {en: "Settlement on organic soil is observed", uk: "Спостереження за осіданнями на біогенних ґрунтах"}
  rule.organic.mud-gas: {en: "Mud gives off gas and weakens when disturbed", uk: "Мул виділяє газ і слабшає при порушенні"}
  rule.organic.thixotropy: {en: "Mud must rest after blows", uk: "Відпочинок мулу після динамічних впливів"}
  rule.organic.under-open-water: {en: "Organic soil under open water needs a sand layer", uk: "Біогенний ґрунт під водою потребує піщаного шару"}
  rule.organic.no-direct-bearing: {en: "No base directly on peat or mud", uk: "Заборона спирання безпосередньо на торф чи мул"}
  rule.organic.bearing-unclassed: {en: "A base on peaty soil needs its organic content", uk: "Для спирання на заторфований ґрунт потрібен вміст органіки"}
  rule.organic.reduced-resistance: {en: "A lower design resistance on peaty soil", uk: "Знижений розрахунковий опір заторфованого ґрунту"}
  rule.organic.admixture-under-base: {en: "An organic admixture lowers the design resistance", uk: "Домішка органіки знижує розрахунковий опір"}
  rule.organic.deeper-zone: {en: "The compressible zone goes deeper in organic soil", uk: "Глибша стислива товща в біогенних ґрунтах"}
  rule.organic.both-limit-states: {en: "Peaty ground is checked for bearing capacity too", uk: "Заторфовану основу перевіряють також за несучою здатністю"}
  rule.organic.slow-by-test: {en: "Organic soil that consolidates slowly by test", uk: "Повільна консолідація за випробуванням"}
  rule.organic.slow-untested: {en: "Untested organic soil drains slowly", uk: "Невипробуваний біогенний ґрунт консолідується повільно"}
  rule.organic.undrained: {en: "Organic soil is checked before it consolidates", uk: "Перевірка біогенного ґрунту в нестабілізованому стані"}
  rule.organic.cushion-weight: {en: "A cushion loads the organic soil below", uk: "Подушка довантажує біогенний ґрунт"}
  rule.organic.cannot-compact: {en: "Blows do not compact organic soil", uk: "Біогенний ґрунт не ущільнюється трамбуванням"}
  rule.organic.stiffen-structure: {en: "A building over organic soil is stiffened", uk: "Підсилення будівлі над біогенними ґрунтами"}
  rule.organic.left-to-creep: {en: "Leaving loaded peat or mud is a last resort", uk: "Залишати навантажений торф чи мул — крайній засіб"}
  rule.organic.slow-settlement: {en: "Settlement that goes on in service", uk: "Осідання, що триває під час експлуатації"}
  rule.organic.time-unknown: {en: "Settlement in time needs a consolidation test", uk: "Для осідання в часі потрібне випробування на консолідацію"}
  rule.organic.water-stays: {en: "The groundwater is assumed not to be lowered", uk: "Зниження рівня вод не передбачається"}
  rule.organic.water-lowered: {en: "Drained organic soil compresses and rots", uk: "Осушений біогенний ґрунт стискається й розкладається"}
  rule.organic.cut-through: {en: "Organic soil is cut through", uk: "Прорізання біогенних ґрунтів"}
  rule.organic.deep-wet-pit: {en: "Wet pits in organic soil need sheet piling", uk: "Обводнені котловани в біогенних ґрунтах потребують шпунта"}
  rule.organic.toe-in-peaty-soil: {en: "No toe in peaty soil", uk: "Заборона вістря в заторфованому ґрунті"}
  rule.organic.idle-shaft: {en: "Organic soil gives a pile no support", uk: "Біогенний ґрунт не дає опору на бічній поверхні палі"}
  rule.organic.settles-around-piles: {en: "Organic soil over 0.3 m thick settles round piles", uk: "Біогенний шар понад 0,3 м осідає навколо паль"}
  rule.organic.drag: {en: "Settling soil drags on piles", uk: "Ґрунт, що осідає, довантажує палі"}
  rule.organic.rigid-joint: {en: "Piles in peat or mud are fixed in the cap", uk: "Жорстке закладення паль у торфі чи мулі"}
  rule.organic.cast-in-soft-soil: {en: "A cast shaft in peat or mud needs a casing", uk: "Набивна паля в торфі чи мулі потребує оболонки"}
  rule.organic.unreinforced-shaft: {en: "No unreinforced shaft in peat or mud", uk: "Заборона неармованого стовбура в торфі чи мулі"}
  rule.organic.long-free-shaft: {en: "Piles through over 5 m of organic soil may buckle", uk: "Поздовжній згин паль у біогенній товщі понад 5 м"}
  rule.organic.soil-cement-piles: {en: "No soil-cement piles in organic soil", uk: "Заборона ґрунтоцементних паль у біогенних ґрунтах"}
  rule.saline.by-name: {en: "A soil named as saline", uk: "Засолений ґрунт за назвою шару"}
  rule.saline.clayey: {en: "Clayey soil is saline from 5 % of salts", uk: "Глинистий ґрунт засолений за вмісту солей від 5 %"}
  rule.saline.granular: {en: "Granular soil is saline from 0.5 % of salts", uk: "Незв’язний ґрунт засолений за вмісту солей від 0,5 %"}
  rule.saline.by-test: {en: "Saline soil by a suffusion test", uk: "Засолений ґрунт за випробуванням на суфозійний стиск"}
  rule.saline.named: {en: "Saline soil with no tests", uk: "Засолений ґрунт без випробувань"}
  rule.saline.soaked: {en: "Saline soil is calculated at saturation", uk: "Засолений ґрунт розраховують водонасиченим"}
  rule.saline.leaching: {en: "Suffusion adds to the settlement", uk: "Суфозійне осідання додають до осідання"}
  rule.saline.leaching-assumed: {en: "Ground that may get wet is taken to leach", uk: "За можливого замочування передбачають вилуговування"}
  rule.saline.leached-by-groundwater: {en: "Groundwater leaches the salts", uk: "Підземні води вилуговують солі"}
  rule.saline.leaching-excluded: {en: "No suffusion where seepage is ruled out", uk: "Без тривалої фільтрації суфозії немає"}
  rule.saline.kept-dry: {en: "Saline soil that is kept dry", uk: "Засолений ґрунт, захищений від води"}
  rule.saline.very-salty: {en: "Seepage is stopped from 20 % of salts", uk: "За вмісту солей від 20 % фільтрацію припиняють"}
  rule.saline.sand-cushion-leaks: {en: "No sand cushion over saline soil", uk: "Заборона піщаної подушки над засоленим ґрунтом"}
  rule.saline.sand-replacement-leaks: {en: "No sand replacement over saline soil", uk: "Заборона заміни піском над засоленим ґрунтом"}
  rule.saline.suffusion-remains: {en: "Saline soil left below is kept from water", uk: "Водозахист засоленого ґрунту, що залишився"}
  rule.saline.uneven-suffusion: {en: "A structure designed for uneven suffusion", uk: "Розрахунок споруди на нерівномірне суфозійне осідання"}
  rule.saline.pile-shaft: {en: "Leaching soil gives a pile no friction", uk: "Ґрунт, що вилуговується, не дає тертя по палі"}
  rule.saline.cut-through: {en: "Saline soil is cut through", uk: "Прорізання засолених ґрунтів"}
  rule.saline.soil-cement-piles: {en: "Salts may destroy soil-cement", uk: "Солі можуть зруйнувати ґрунтоцемент"}
  rule.fill.by-name: {en: "A soil named as fill", uk: "Насип за назвою шару"}
  rule.fill.undescribed: {en: "Fill with no description", uk: "Насипний ґрунт без опису"}
  rule.fill.man-made: {en: "Soil of man-made origin is fill", uk: "Техногенний ґрунт є насипним"}
  rule.fill.unknown-kind: {en: "Fill of unknown kind", uk: "Насип невідомого виду"}
  rule.fill.engineered: {en: "An engineered embankment", uk: "Планомірно зведений насип"}
  rule.fill.spoil: {en: "A spoil heap", uk: "Відвал"}
  rule.fill.dump: {en: "A dump", uk: "Звалище"}
  rule.fill.age: {en: "Whether the fill has finished compacting", uk: "Чи завершилося самоущільнення насипу"}
  rule.fill.thin-untested: {en: "Untested fill up to 3 m is passed through", uk: "Невипробуваний насип до 3 м прорізають"}
  rule.fill.under-foundation: {en: "Fill that carries load is tested and checked", uk: "Насип під фундаментом випробовують і перевіряють"}
  rule.fill.reduced-resistance: {en: "A lower design resistance on heaps and dumps", uk: "Знижений розрахунковий опір відвалів і звалищ"}
  rule.fill.self-compaction: {en: "Self-compaction adds to the settlement", uk: "Самоущільнення додають до осідання"}
  rule.fill.organic-matter: {en: "Organic matter in fill rots", uk: "Органічні включення в насипу розкладаються"}
  rule.fill.decay: {en: "Decay adds to the settlement", uk: "Осідання від розкладання органіки"}
  rule.fill.loads-subsoil: {en: "Recent fill still compresses the soil below", uk: "Свіжий насип ще стискає підстильний ґрунт"}
  rule.fill.over-organic: {en: "Fill over organic soil", uk: "Насип на біогенних ґрунтах"}
  rule.fill.uneven: {en: "A building on fill is stiffened", uk: "Підсилення будівлі на насипу"}
  rule.fill.keep-dry: {en: "Fill is kept from water and vibration", uk: "Захист насипу від замочування й вібрації"}
  rule.fill.dump-last: {en: "Building on a dump is a last resort", uk: "Спирання на звалище — крайній засіб"}
  rule.fill.dump-for-minor-buildings: {en: "Only class CC1 may rest on a dump", uk: "На звалище спирають лише будівлі класу СС1"}
  rule.fill.toe-in-fill: {en: "Piles must pass through fill", uk: "Палі мають прорізати насип"}
  rule.fill.idle-shaft: {en: "Fill gives a pile no support", uk: "Насип не дає опору на бічній поверхні палі"}
  rule.fill.settles-around-piles: {en: "Unsettled fill drags on piles", uk: "Незлежалий насип довантажує палі"}
  rule.fill.firm-soil-beneath: {en: "Firm soil under thick recent fill drags on piles", uk: "Негативне тертя під потужним свіжим насипом"}
  rule.collapsible.light-and-unscreened: {en: "A light loam with no indices may collapse", uk: "Легкий суглинок без показників може просідати"}
  rule.swelling.fat-and-unscreened: {en: "A plastic clay with no indices may swell", uk: "Пластична глина без показників може набрякати"}
  rule.swelling.natural-strength: {en: "Swelling soil keeps its natural strength", uk: "Набрякаючий ґрунт зберігає природну міцність"}
  rule.fill.weak-soil-beneath: {en: "Weak soil under recent fill drags on piles", uk: "Слабкий ґрунт під свіжим насипом довантажує палі"}
  rule.fill.obstacles: {en: "Obstacles in a dump call for pilot holes", uk: "Перешкоди у звалищі потребують лідерних свердловин"}
  rule.fill.debris-stops-tool: {en: "Debris in a dump stops this rig", uk: "Сміття у звалищі зупиняє це обладнання"}
  rule.eluvial.by-name: {en: "A soil named as eluvium", uk: "Елювій за назвою шару"}
  rule.eluvial.by-origin: {en: "Eluvium by its origin", uk: "Елювій за походженням"}
  rule.eluvial.by-description: {en: "Eluvium by its description", uk: "Елювій за описом"}
  rule.eluvial.slightly-weathered: {en: "Slightly weathered rock: a coefficient from 0.9", uk: "Слабовивітріла скеля: коефіцієнт вивітрілості від 0,9"}
  rule.eluvial.weathered: {en: "Weathered rock: a coefficient from 0.8 to 0.9", uk: "Вивітріла скеля: коефіцієнт вивітрілості від 0,8 до 0,9"}
  rule.eluvial.heavily-weathered: {en: "Heavily weathered rock: a coefficient under 0.8", uk: "Сильновивітріла скеля: коефіцієнт вивітрілості до 0,8"}
  rule.eluvial.rotten-rock: {en: "Rock under 1 MPa counts as coarse soil", uk: "Скелю міцністю до 1 МПа розраховують як великоуламковий ґрунт"}
  rule.eluvial.weathered-rock-needs-modulus: {en: "Heavily weathered rock needs a tested modulus", uk: "Для сильновивітрілої скелі потрібен модуль деформації"}
  rule.eluvial.one-borehole: {en: "With one borehole, stiffness is taken to vary twofold", uk: "За однієї свердловини жорсткість вважають удвічі мінливою"}
  rule.eluvial.uneven-in-plan: {en: "A modulus that varies over twofold in plan", uk: "Модуль, що змінюється в плані більш ніж удвічі"}
  rule.eluvial.collapsible-silty-sand: {en: "Porous eluvial silty sand may collapse", uk: "Пористий елювіальний пилуватий пісок може просідати"}
  rule.eluvial.collapsible-sandy-loam: {en: "Dry eluvial sandy loam may collapse", uk: "Маловологий елювіальний супісок може просідати"}
  rule.eluvial.swells-in-chemicals: {en: "Clayey eluvium may swell in chemical spills", uk: "Глинистий елювій може набрякати від хімічних стоків"}
  rule.eluvial.no-chemicals-assumed: {en: "No chemical spills are assumed", uk: "Хімічних стоків не передбачається"}
  rule.eluvial.carbonate-suffusion: {en: "Carbonate eluvium is kept from water", uk: "Водозахист карбонатного елювію"}
  rule.eluvial.runs-when-wet: {en: "Saturated eluvium may run", uk: "Водонасичений елювій може стати пливуном"}
  rule.eluvial.protect-the-pit: {en: "Eluvium is protected in the open pit", uk: "Захист елювію у відкритому котловані"}
  rule.eluvial.undug-fine-mudstone: {en: "Leave 0.3 m undug in clayey eluvium of mudstone", uk: "Недобір 0,3 м у глинистому елювії аргілітів"}
  rule.eluvial.undug-coarse-mudstone: {en: "Leave 0.2 m undug in coarse eluvium of mudstone", uk: "Недобір 0,2 м у великоуламковому елювії аргілітів"}
  rule.eluvial.undug-igneous: {en: "Leave 0.2 m undug in eluvium of igneous rock", uk: "Недобір 0,2 м в елювії магматичних порід"}
  rule.eluvial.undug-coal-seams: {en: "Leave 0.5 m undug over coaly seams", uk: "Недобір 0,5 м над вуглистими прошарками"}
  rule.eluvial.pockets: {en: "Pockets of weathering are refilled", uk: "Заміна заповнювача кишень вивітрювання"}
  rule.eluvial.weathered-rock-surface: {en: "The surface of weathered rock is cleaned and packed", uk: "Розчищення поверхні вивітрілої скелі"}
  rule.eluvial.distributing-cushion: {en: "A cushion evens out eluvium", uk: "Розподільна подушка на елювії"}
  rule.eluvial.piles-on-weathered-rock: {en: "Piles that end in eluvium are load-tested", uk: "Палі, оперті на елювій, випробовують"}
  rule.eluvial.between-boreholes: {en: "Eluvium varies between supports as between boreholes", uk: "Елювій між опорами мінливий так само, як між свердловинами"}
  rule.frost_heave.by-name: {en: "A soil named as heaving", uk: "Здимальний ґрунт за назвою шару"}
  rule.frost_heave.screen: {en: "Which soils heave as they freeze", uk: "Які ґрунти здимаються при промерзанні"}
  rule.frost_heave.stated: {en: "Heaving soil by the survey", uk: "Здимальний ґрунт за даними вишукувань"}
  rule.frost_heave.light-building: {en: "A light building with water within 2 m of the frost", uk: "Легка будівля за рівня вод до 2 м від межі промерзання"}
  rule.frost_heave.wet-enough: {en: "A light building on wet clayey soil", uk: "Легка будівля на вологому глинистому ґрунті"}
  rule.frost_heave.force-by-table: {en: "The tangential force by the table", uk: "Дотична сила здимання за таблицею"}
  rule.frost_heave.shallow: {en: "A foundation is checked against frost heave", uk: "Перевірка фундаменту на морозне здимання"}
  rule.frost_heave.piles: {en: "Piles are checked against frost uplift", uk: "Перевірка паль на дотичні сили здимання"}
  rule.frost_heave.backfill: {en: "Non-heaving backfill round the foundation", uk: "Нездимальна засипка навколо фундаменту"}
  rule.frost_heave.protection: {en: "Draining and insulating the soil", uk: "Осушення й утеплення ґрунту"}
  rule.frozen.named: {en: "Frozen soil that may thaw", uk: "Мерзлий ґрунт, що може відтанути"}
  rule.frozen.permafrost: {en: "Permafrost by the survey", uk: "Багаторічномерзлий ґрунт за даними вишукувань"}
  rule.frozen.too-deep-for-one-winter: {en: "Soil frozen below 2.5 m is permafrost", uk: "Ґрунт, мерзлий глибше 2,5 м, є багаторічномерзлим"}
  rule.frozen.specialist: {en: "Permafrost needs a thermal design", uk: "Багаторічна мерзлота потребує теплотехнічного розрахунку"}
  rule.frozen.thaws: {en: "All frozen soil is taken to thaw", uk: "Увесь мерзлий ґрунт вважають таким, що відтане"}
  rule.frozen.cannot-tamp: {en: "Frozen soil cannot be tamped", uk: "Мерзлий ґрунт не трамбують"}
  rule.frozen.toe-in-thawing-soil: {en: "Piles must pass through thawing soil", uk: "Палі мають прорізати ґрунт, що відтає"}
  rule.frozen.pile-drag: {en: "Thawing soil drags on piles", uk: "Ґрунт, що відтає, довантажує палі"}
  rule.frozen.thaw-remains: {en: "Frozen soil left under the base", uk: "Мерзлий ґрунт, що залишається під підошвою"}
  rule.frozen.uneven-thaw: {en: "A structure designed for uneven thaw", uk: "Розрахунок споруди на нерівномірне відтавання"}
  rule.frozen.stops-tool: {en: "These piles cannot be formed in frozen soil", uk: "Ці палі не влаштовують у мерзлому ґрунті"}
  rule.hydraulic_fill.found: {en: "Hydraulic fill by its description", uk: "Намивний ґрунт за описом"}
  rule.hydraulic_fill.changes-with-time: {en: "Hydraulic fill is sounded just before building", uk: "Зондування намиву перед будівництвом"}
  rule.hydraulic_fill.vibration: {en: "Vibration may liquefy hydraulic fill", uk: "Вібрація може розрідити намивний ґрунт"}
  rule.hydraulic_fill.earthquake: {en: "Saturated hydraulic fill in an earthquake", uk: "Водонасичений намив за сейсмічного впливу"}
  rule.hydraulic_fill.over-organic: {en: "Hydraulic fill over organic soil", uk: "Намив на біогенних ґрунтах"}
  rule.hydraulic_fill.pads-over-organic: {en: "No separate footings on hydraulic fill over organic soil", uk: "Заборона окремих фундаментів на намиві над біогенними ґрунтами"}
