# The names of the rules on treatments of the base, as `rule.<id>`.

messages:
  rule.treatment.loose-sand: {en: "Loose sand can be improved", uk: "Пухкий пісок можна поліпшити"}
  rule.treatment.weak-clay: {en: "Clay with a modulus up to 7 MPa can be improved", uk: "Глинистий ґрунт із модулем до 7 МПа можна поліпшити"}
  rule.treatment.survey: {en: "Which soil could be improved", uk: "Який ґрунт можна поліпшити"}
  rule.treatment.no-soil-for-soil-piles: {en: "Soil piles are for loess and fill", uk: "Ґрунтові палі — для лесів і насипів"}
  rule.treatment.no-soil-for-sand-piles: {en: "Sand piles are for loose sand and weak clay", uk: "Піщані палі — для пухких пісків і слабких глинистих ґрунтів"}
  rule.treatment.no-soil-for-vibro-compaction: {en: "Vibro-compaction is for loose sand", uk: "Віброущільнення — для пухких пісків"}
  rule.treatment.no-soil-for-pre-wetting: {en: "Pre-wetting is for collapsible soil", uk: "Попереднє замочування — для просідаючих ґрунтів"}
  rule.treatment.no-soil-for-pre-wetting-blasts: {en: "Wetting with blasts is for collapsible soil", uk: "Замочування з вибухами — для просідаючих ґрунтів"}
  rule.treatment.no-soil-for-rammed-stone: {en: "Rammed stone is for weak clayey or organic soil", uk: "Втрамбовування щебеню — для слабких глинистих і біогенних ґрунтів"}
  rule.treatment.no-soil-for-soil-cement-columns: {en: "Soil-cement columns are for weak or collapsible soil", uk: "Ґрунтоцементні елементи — для слабких і просідаючих ґрунтів"}
  rule.treatment.no-soil-for-silicatisation: {en: "Silicatisation is for loess and loose sand", uk: "Силікатизація — для лесів і пухких пісків"}
  rule.treatment.no-soil-for-resin-grouting: {en: "Resin is for loose sand", uk: "Смолізація — для пухких пісків"}
  rule.treatment.no-soil-for-cement-grouting: {en: "Cement grout is for loose coarse soil", uk: "Цементація — для пухких крупнозернистих ґрунтів"}
  rule.treatment.no-soil-for-thermal-fixing: {en: "Firing is for collapsible clayey soil", uk: "Термічне закріплення — для просідаючих глинистих ґрунтів"}
  rule.treatment.no-soil-for-electrochemical-fixing: {en: "Electrochemical fixing is for weak clayey soil", uk: "Електрохімічне закріплення — для слабких глинистих ґрунтів"}
  rule.treatment.nothing-under-base: {en: "Nothing to improve under the base", uk: "Під підошвою нічого поліпшувати"}
  rule.treatment.no-own-collapse: {en: "A treatment for type II ground only", uk: "Спосіб лише для II типу просадочності"}
  rule.treatment.kept-dry: {en: "Ground that is kept dry is not soaked", uk: "Захищену від води основу не замочують"}
  rule.treatment.prove-values: {en: "Treated soil is proved by tests", uk: "Властивості підготовленої основи підтверджують випробуваннями"}
  rule.treatment.cushion-under-water: {en: "No cushion below the groundwater", uk: "Заборона подушки нижче рівня підземних вод"}
  rule.treatment.tamping-under-water: {en: "No tamping of clay at the groundwater", uk: "Заборона трамбування глинистого ґрунту біля рівня вод"}
  rule.treatment.too-wet-to-compact: {en: "No compaction at a saturation over 0.7", uk: "Заборона ущільнення за водонасичення понад 0,7"}
  rule.treatment.cannot-tamp: {en: "Tamping is for sand and clayey soil", uk: "Трамбують лише піски й глинисті ґрунти"}
  rule.treatment.on-unsuitable-soil: {en: "No unsuitable soil under a treated base", uk: "Заборона непридатного ґрунту під підготовленою основою"}
  rule.treatment.tamping-organic: {en: "Organic soil cannot be tamped", uk: "Біогенний ґрунт не трамбують"}
  rule.treatment.reach-of-tamping: {en: "Tamping reaches 7 m", uk: "Трамбування — до глибини 7 м"}
  rule.treatment.cushion-width: {en: "A cushion is wider than its base", uk: "Подушка ширша за підошву"}
  rule.treatment.cushions-merge: {en: "Overlapping cushions are built as one", uk: "Суміжні подушки виконують суцільною"}
  rule.treatment.cushion-in-rock: {en: "No cushion dug into rock", uk: "Заборона подушки в скелі"}
  rule.treatment.tamping-near-water: {en: "Tamping needs a floor 1 m above the water", uk: "Трамбування потребує дна на 1 м вище води"}
  rule.treatment.nothing-to-compact: {en: "Sound soil needs no compaction", uk: "Надійний ґрунт не потребує ущільнення"}
  rule.treatment.holes-in-clean-sand: {en: "Unlined holes cave in clean sand", uk: "Свердловини без кріплення обвалюються в чистому піску"}
  rule.treatment.obstacles: {en: "Boulders or rock stop a deep treatment", uk: "Валуни чи скеля перешкоджають глибинній підготовці"}
  rule.treatment.frozen: {en: "Frozen soil cannot be treated", uk: "Мерзлий ґрунт не ущільнюють і не закріплюють"}
  rule.treatment.through-organic: {en: "This treatment does not improve organic soil", uk: "Цей спосіб не поліпшує біогенного ґрунту"}
  rule.treatment.columns-through-peat: {en: "Soil-cement columns cross at most 1 m of peat", uk: "Ґрунтоцементні елементи проходять не більше 1 м торфу"}
  rule.treatment.columns-by-annex: {en: "The mix and the reinforced base are tested", uk: "Випробування суміші й армованої основи"}
  rule.treatment.organic-fill: {en: "No compaction at an organic content of 0.1 or more", uk: "Заборона ущільнення за вмісту органіки від 0,1"}
  rule.treatment.too-wet-for-soil-piles: {en: "No soil piles at a saturation over 0.7", uk: "Заборона ґрунтових паль за водонасичення понад 0,7"}
  rule.treatment.needs-dry-holes: {en: "This treatment needs dry holes", uk: "Спосіб потребує сухих свердловин"}
  rule.treatment.piles-too-close: {en: "Compaction piles stand at least two diameters apart", uk: "Крок ущільнювальних паль — щонайменше два діаметри"}
  rule.treatment.too-soft-for-sand-piles: {en: "Liquid soil does not hold a sand pile", uk: "Текучий ґрунт не тримає піщаної палі"}
  rule.treatment.leads-water-to-loess: {en: "No holes that lead water into loess", uk: "Заборона свердловин, що відводять воду в лес"}
  rule.treatment.vibro-needs-water: {en: "Vibro-compaction of dry sand needs water", uk: "Віброущільнення сухого піску потребує подавання води"}
  rule.treatment.reach-of-vibro: {en: "Vibro-compaction reaches 6 m", uk: "Віброущільнення — до глибини 6 м"}
  rule.treatment.reach-of-stone: {en: "Rammed stone reaches 8 m", uk: "Втрамбовування щебеню — до глибини 8 м"}
  rule.treatment.reach-of-electrodes: {en: "Electrochemical fixing reaches 10 m", uk: "Електрохімічне закріплення — до глибини 10 м"}
  rule.treatment.reach-of-firing: {en: "Firing reaches 18 m", uk: "Термічне закріплення — до глибини 18 м"}
  rule.treatment.reach-of-rigs: {en: "Drilling rigs reach 20 m", uk: "Глибинна підготовка — до глибини 20 м"}
  rule.treatment.reach-of-soaking: {en: "Soaking reaches 30 m", uk: "Замочування — до глибини 30 м"}
  rule.treatment.too-thick-for-stone: {en: "Stone is rammed into layers up to 3 m thick", uk: "Щебінь втрамбовують у шари завтовшки до 3 м"}
  rule.treatment.stone-needs-cover: {en: "Rammed stone needs 0.5 m of firm cover", uk: "Над втрамбованим щебенем потрібно 0,5 м міцного ґрунту"}
  rule.treatment.soaking-near-buildings: {en: "No soaking near buildings", uk: "Заборона замочування поблизу будівель"}
  rule.treatment.soaking-swelling: {en: "No soaking over swelling soil", uk: "Заборона замочування за набрякливих ґрунтів"}
  rule.treatment.soaking-saline: {en: "No soaking over saline soil", uk: "Заборона замочування за засолених ґрунтів"}
  rule.treatment.soaking-karst: {en: "No soaking over karst", uk: "Заборона замочування на карсті"}
  rule.treatment.soaking-landslide: {en: "No soaking on a slope", uk: "Заборона замочування на схилі"}
  rule.treatment.columns-in-type-two: {en: "No soil-cement reinforcement in type II ground", uk: "Заборона армування ґрунтоцементом за II типу просадочності"}
  rule.treatment.column-strength: {en: "Soil-cement columns are checked for strength", uk: "Перевірка міцності ґрунтоцементних елементів"}
  rule.treatment.too-tight-for-silicate: {en: "Silicatisation needs a permeability over 0.2 m/day", uk: "Силікатизація — за коефіцієнта фільтрації понад 0,2 м/добу"}
  rule.treatment.sand-too-tight: {en: "Grouting sand needs at least 0.5 m/day", uk: "Закріплення піску — за коефіцієнта фільтрації від 0,5 м/добу"}
  rule.treatment.too-open-for-silicate: {en: "Silicatisation needs at most 80 m/day", uk: "Силікатизація — за коефіцієнта фільтрації до 80 м/добу"}
  rule.treatment.too-open-for-resin: {en: "Resin needs at most 50 m/day", uk: "Смолізація — за коефіцієнта фільтрації до 50 м/добу"}
  rule.treatment.too-tight-for-cement: {en: "Cement grout needs at least 80 m/day", uk: "Цементація — за коефіцієнта фільтрації від 80 м/добу"}
  rule.treatment.too-open-for-current: {en: "Electrochemical fixing needs at most 0.2 m/day", uk: "Електрохімічне закріплення — за коефіцієнта фільтрації до 0,2 м/добу"}
  rule.treatment.loess-too-wet-to-fix: {en: "Loess is grouted up to a saturation of 0.7", uk: "Лес закріплюють розчином за водонасичення до 0,7"}
  rule.treatment.loess-too-wet-to-fire: {en: "Loess is fired up to a saturation of 0.5", uk: "Лес випалюють за водонасичення до 0,5"}
  rule.treatment.too-dry-for-current: {en: "Electrochemical fixing needs saturated soil", uk: "Електрохімічне закріплення потребує водонасиченого ґрунту"}
  rule.treatment.block-drag: {en: "Collapsing loess drags a treated block down", uk: "Просідаючий лес довантажує підготовлений масив"}
  rule.treatment.plate-tests: {en: "A gain in stiffness needs plate tests", uk: "Приріст жорсткості підтверджують штампом"}
  rule.replacement.nothing-to-replace: {en: "Replacement is for organic soil, fill and swelling soil", uk: "Замінюють біогенні, насипні й набрякливі ґрунти"}
  rule.replacement.above-the-base: {en: "The poor soil ends above the base", uk: "Слабкий ґрунт закінчується вище підошви"}
  rule.replacement.too-deep: {en: "Replacement reaches 5 m", uk: "Заміна ґрунту — до глибини 5 м"}
  rule.replacement.wet-pit: {en: "Replacement below the water needs a dry pit", uk: "Заміна нижче рівня вод потребує осушення"}
  rule.replacement.too-wet: {en: "No replacement over 3 m below the water", uk: "Заборона заміни глибше 3 м під водою"}
  rule.replacement.loam-under-water: {en: "Loam cannot be compacted under water", uk: "Суглинок не ущільнюють під водою"}
  rule.replacement.sand-over-loess: {en: "No sand fill over collapsible soil", uk: "Заборона піщаної заміни над просідаючим ґрунтом"}
  rule.surcharge.no-organic-soil: {en: "Preloading is for organic soil and mud", uk: "Привантаження — для біогенних ґрунтів і мулів"}
  rule.surcharge.above-the-base: {en: "Nothing is left to preload under the base", uk: "Під підошвою нічого обтискати"}
  rule.surcharge.design: {en: "A surcharge is sized for 90 % consolidation", uk: "Привантаження розраховують на 90 % консолідації"}
  rule.surcharge.too-deep: {en: "A surcharge with drains reaches 20 m", uk: "Привантаження з дренами — до глибини 20 м"}
  rule.surcharge.neighbours: {en: "A surcharge moves the neighbours too", uk: "Привантаження впливає на сусідні будівлі"}
  rule.surcharge.wait: {en: "Building waits for the surcharge", uk: "Будівництво чекає на завершення обтиснення"}
