# Help for the keys of the site.

fields:
  site.frost_depth_m:
    label: {en: "Normative frost depth", uk: "Нормативна глибина промерзання"}
    enter: {en: "Give this, or name the city.", uk: "Задайте її або вкажіть місто."}
    where: &report {en: "The conclusions of the site investigation report.", uk: "Висновки звіту про інженерно-геологічні вишукування."}
    affects: {en: "The least founding depth, and frost heave.", uk: "Найменша глибина закладання і морозне здимання."}
  site.city:
    label: {en: "City", uk: "Місто"}
    enter:
      en: "The nearest city with a weather station, in Ukrainian or English."
      uk: "Найближче місто з метеостанцією, українською або англійською."
    where: &brief {en: "The design brief.", uk: "Завдання на проєктування."}
    affects: {en: "The frost depth, where that is not given.", uk: "Глибина промерзання, якщо її не задано."}
  site.groundwater_depth_m:
    label: {en: "Groundwater depth", uk: "Глибина підземних вод"}
    enter:
      en: "The standing level below the ground surface, or none if no water was met."
      uk: "Усталений рівень від поверхні землі або «немає», якщо води не зустрінуто."
    where: &water {en: "The report's section on groundwater.", uk: "Гідрогеологічний розділ звіту про вишукування."}
    affects:
      en: "The soil's weight, the founding depth, dewatering and the choice of treatment."
      uk: "Вага ґрунту, глибина закладання, водозниження і вибір підготовки основи."
  site.wetting:
    label: {en: "Wetting", uk: "Замочування"}
    enter:
      en: "Rule it out only if neither leaks nor rising water can ever reach the soil."
      uk: "Виключайте, лише якщо ні витоки, ні підйом підземних вод не можуть замочити ґрунт."
    where: &process {en: "The design of the building's services and plant.", uk: "Технологічна частина проєкту та проєкт інженерних мереж."}
    affects: {en: "Whether collapse and swelling are counted.", uk: "Урахування просідання й набрякання."}
  site.relief_drop_m:
    label: {en: "Drop of the ground", uk: "Перепад рельєфу"}
    enter: {en: "The fall of the surface across the building.", uk: "Перепад позначок поверхні в межах будівлі."}
    where: &topo {en: "The topographic survey and the site plan.", uk: "Топографічне знімання і генеральний план."}
    affects: {en: "The least founding depth.", uk: "Найменша глибина закладання."}
  site.utilities_depth_m:
    label: {en: "Depth of buried services", uk: "Глибина комунікацій"}
    enter: {en: "The depth of pipes and ducts next to the foundations.", uk: "Глибина труб і каналів поруч із фундаментами."}
    where: *process
    affects: {en: "The base is placed no higher than they are.", uk: "Підошву закладають не вище за них."}
  site.layers:
    label: {en: "Soil layers", uk: "Шари ґрунту"}
    enter:
      en: "From the surface down. A project file may name a table of layers instead."
      uk: "Від поверхні вниз. У файлі проєкту замість списку можна вказати файл таблиці."
    where: &log {en: "The borehole log or the geological section.", uk: "Колонка свердловини або інженерно-геологічний розріз."}
    affects: {en: "Every calculation.", uk: "Усі розрахунки."}
  site.boreholes:
    label: {en: "Boreholes", uk: "Свердловини"}
    enter: {en: "Several profiles, instead of one list of layers.", uk: "Кілька колонок замість одного списку шарів."}
    where: *log
    affects:
      en: "A design must pass in each, and settle evenly between them."
      uk: "Рішення має задовольняти кожну з них і обмеження різниці осідань між ними."
  borehole.name:
    label: {en: "Name", uk: "Назва"}
    enter: {en: "The borehole's number.", uk: "Номер свердловини."}
    where: *log
    affects: {en: "Only how it is named in results.", uk: "Лише те, як її названо в результатах."}
  borehole.x_m:
    label: {en: "Coordinate x", uk: "Координата x"}
    enter: {en: "In any plane system that all the boreholes share.", uk: "У будь-якій плоскій системі, спільній для всіх свердловин."}
    where: *topo
    affects: {en: "The distance over which settlements are compared.", uk: "Відстань, на якій порівнюють осідання."}
  borehole.y_m:
    label: {en: "Coordinate y", uk: "Координата y"}
    enter: {en: "In any plane system that all the boreholes share.", uk: "У будь-якій плоскій системі, спільній для всіх свердловин."}
    where: *topo
    affects: {en: "The distance over which settlements are compared.", uk: "Відстань, на якій порівнюють осідання."}
  borehole.groundwater_depth_m:
    label: {en: "Groundwater depth", uk: "Глибина підземних вод"}
    enter: {en: "Left out, the site's depth is used.", uk: "Якщо не задано, береться глибина для майданчика."}
    where: *log
    affects:
      en: "The soil's weight and the founding depth at this borehole."
      uk: "Вага ґрунту і глибина закладання біля цієї свердловини."
  borehole.layers:
    label: {en: "Soil layers", uk: "Шари ґрунту"}
    enter: {en: "From the surface down.", uk: "Від поверхні вниз."}
    where: *log
    affects: {en: "Every calculation at this borehole.", uk: "Усі розрахунки для цієї свердловини."}
  site.seismic_intensity:
    label: {en: "Seismic intensity of the region", uk: "Сейсмічність району"}
    enter: {en: "In whole points, for average ground.", uk: "У балах, для середніх ґрунтових умов."}
    where:
      en: "The seismic zoning maps and list of towns in DBN V.1.1-12."
      uk: "Карти сейсмічного районування і список населених пунктів у ДБН В.1.1-12."
    affects:
      en: "Seismic checks, liquefaction and the foundations allowed."
      uk: "Сейсмічні перевірки, розрідження ґрунтів і допустимі типи фундаментів."
  site.microzoned_intensity:
    label: {en: "Intensity by microzoning", uk: "Сейсмічність за мікрорайонуванням"}
    enter: {en: "The site's own intensity, if it was studied.", uk: "Сейсмічність самого майданчика, якщо її досліджено."}
    where: {en: "The seismic microzoning report.", uk: "Звіт про сейсмічне мікрорайонування."}
    affects: {en: "The site's design intensity.", uk: "Розрахункова сейсмічність майданчика."}
  site.undermining:
    label: {en: "Undermining", uk: "Підробка території"}
    enter: {en: "The forecast movements of the ground, or none.", uk: "Прогнозні деформації земної поверхні або «немає»."}
    where: &mine {en: "The mine surveyor's forecast.", uk: "Гірничо-геологічне обґрунтування (маркшейдерський прогноз)."}
    affects: {en: "The group of the territory, compartments, joints and ties.", uk: "Група території, відсіки, шви й зв’язки."}
  undermining.strain_mm_m:
    label: {en: "Horizontal strain", uk: "Відносна горизонтальна деформація"}
    enter:
      en: "The largest expected, in tension or compression, without a sign."
      uk: "Найбільша очікувана деформація розтягу або стиску, без знака."
    where: *mine
    affects: {en: "The group, slip joints and forces in ties.", uk: "Група території, шви ковзання і зусилля у зв’язках."}
  undermining.tilt_mm_m:
    label: {en: "Tilt", uk: "Нахил"}
    enter: {en: "The largest expected tilt of the surface.", uk: "Найбільший очікуваний нахил земної поверхні."}
    where: *mine
    affects: {en: "The group, and the building's tilt.", uk: "Група території і крен будівлі."}
  undermining.radius_km:
    label: {en: "Radius of curvature", uk: "Радіус кривизни"}
    enter: {en: "The smallest expected.", uk: "Найменший очікуваний."}
    where: *mine
    affects: {en: "The group, and the length of compartments.", uk: "Група території і довжина відсіків."}
  undermining.step_cm:
    label: {en: "Height of a step", uk: "Висота уступу"}
    enter: {en: "Left out, no steps are assumed.", uk: "Якщо не задано, прийнято, що уступів немає."}
    where: *mine
    affects: {en: "The step group and uneven settlement.", uk: "Група за уступами і нерівномірність осідань."}
  undermining.mining_depth_m:
    label: {en: "Depth of mining", uk: "Глибина гірничих робіт"}
    enter: {en: "The depth of the seams being worked.", uk: "Глибина пластів, які розробляють."}
    where: *mine
    affects: {en: "Down to 500 m it reduces the design movements.", uk: "До 500 м зменшує розрахункові деформації."}
  undermining.old_workings_depth_m:
    label: {en: "Depth of old workings", uk: "Глибина старих виробок"}
    enter: {en: "Of the shallowest abandoned workings.", uk: "Глибина найближчих до поверхні старих виробок."}
    where: *mine
    affects: {en: "Voids within 80 m must be found and filled.", uk: "Порожнини на глибині до 80 м слід виявити й заповнити."}
  undermining.steep_seams:
    label: {en: "Steep seams", uk: "Круте залягання пластів"}
    enter:
      en: "Left out, the seams are taken as steep where steps form."
      uk: "Якщо не задано, залягання вважається крутим там, де утворюються уступи."
    where: *mine
    affects: {en: "The capacity of friction piles.", uk: "Несуча здатність висячих паль."}
  undermining.faults:
    label: {en: "Tectonic faults", uk: "Тектонічні порушення"}
    enter: {en: "Whether a fault comes out under the site.", uk: "Чи виходить порушення під майданчиком."}
    where: *mine
    affects: {en: "Piles over a fault stay undecided.", uk: "Пальові варіанти над порушенням лишаються невизначеними."}
  site.karst:
    label: {en: "Karst", uk: "Карст"}
    enter: {en: "The design sinkhole or trough, or none.", uk: "Параметри розрахункового провалу чи мульди або «немає»."}
    where: &karst {en: "The karst survey.", uk: "Карстологічні вишукування."}
    affects: {en: "The need for continuous foundations or grouting.", uk: "Потреба в нерозрізних фундаментах або тампонажі."}
  karst.sinkhole_diameter_m:
    label: {en: "Diameter of a sinkhole", uk: "Діаметр провалу"}
    enter: {en: "The design diameter.", uk: "Розрахунковий діаметр."}
    where: *karst
    affects: {en: "The span that a foundation must bridge.", uk: "Проліт, який має перекрити фундамент."}
  karst.sinkhole_depth_m:
    label: {en: "Depth of a sinkhole", uk: "Глибина провалу"}
    enter: {en: "The design depth.", uk: "Розрахункова глибина."}
    where: *karst
    affects: {en: "The group of the territory.", uk: "Група території."}
  karst.weak_rim_m:
    label: {en: "Weakened rim", uk: "Ослаблена зона"}
    enter: {en: "Its width on each side of the hole.", uk: "Її ширина з кожного боку провалу."}
    where: *karst
    affects: {en: "It adds to the span.", uk: "Збільшує розрахунковий проліт."}
  karst.tilt_mm_m:
    label: {en: "Tilt of a trough", uk: "Нахил мульди"}
    enter: {en: "For ground that subsides smoothly.", uk: "Для плавного осідання поверхні."}
    where: *karst
    affects: {en: "The building's tilt and compartments.", uk: "Крен будівлі й поділ на відсіки."}
  karst.top_m:
    label: {en: "Top of the karst zone", uk: "Покрівля закарстованої зони"}
    enter: {en: "Its depth below the surface.", uk: "Глибина від поверхні землі."}
    where: *karst
    affects: {en: "Grouting, and piles near the zone.", uk: "Тампонаж і палі поблизу цієї зони."}
  karst.bottom_m:
    label: {en: "Bottom of the karst zone", uk: "Підошва закарстованої зони"}
    enter: {en: "Its depth below the surface.", uk: "Глибина від поверхні землі."}
    where: *karst
    affects:
      en: "The depth of grouting, and the length of piles through the zone."
      uk: "Глибина тампонажу і довжина паль, що прорізають зону."
  site.slope:
    label: {en: "Slope", uk: "Схил"}
    enter: {en: "A slope next to the building, or none.", uk: "Схил поруч із будівлею або «немає»."}
    where: *topo
    affects: {en: "The check of stability, and retaining works.", uk: "Перевірка стійкості й протизсувні споруди."}
  slope.angle_deg:
    label: {en: "Angle", uk: "Крутість"}
    enter: {en: "From the horizontal.", uk: "Кут до горизонту."}
    where: *topo
    affects: {en: "From 5° the slope is checked.", uk: "Від 5° перевіряється стійкість схилу."}
  slope.height_m:
    label: {en: "Height", uk: "Висота"}
    enter: {en: "From the toe to the crest.", uk: "Від підніжжя до брівки."}
    where: *topo
    affects: {en: "The factor of safety, and the depth to drill.", uk: "Коефіцієнт стійкості й потрібна глибина свердловин."}
  slope.distance_m:
    label: {en: "Distance from the crest", uk: "Відстань від брівки"}
    enter:
      en: "To the nearest foundation. Left out, the building stands at the crest."
      uk: "До найближчого фундаменту. Якщо не задано, будівля стоїть на брівці."
    where: *topo
    affects: {en: "How much the building loads the slope.", uk: "Привантаження схилу будівлею."}
  slope.past_slides:
    label: {en: "Past or active slides", uk: "Давні або сучасні зсуви"}
    enter: {en: "Whether the slope has moved.", uk: "Чи були на схилі зсуви."}
    where: *report
    affects: {en: "Such a slope leaves every variant undecided.", uk: "На такому схилі всі варіанти лишаються невизначеними."}
  site.flooding:
    label: {en: "Flooding", uk: "Підтоплення"}
    enter: {en: "The forecast rise of groundwater, or none.", uk: "Прогноз підйому підземних вод або «немає»."}
    where: *water
    affects: {en: "Uplift, drainage and waterproofing.", uk: "Спливання, дренаж і гідроізоляція."}
  flooding.forecast_depth_m:
    label: {en: "Forecast groundwater depth", uk: "Прогнозна глибина підземних вод"}
    enter: {en: "The highest level expected, below the ground surface.", uk: "Найвищий очікуваний рівень від поверхні землі."}
    where: *water
    affects: {en: "Bases and piles are calculated at this level.", uk: "Основи й палі розраховуються за цим рівнем."}
  site.permanent_drainage:
    label: {en: "Permanent drainage", uk: "Постійний дренаж"}
    enter:
      en: "Rule it out if the water has no outlet or may not be lowered."
      uk: "Виключіть, якщо воду нікуди відвести або знижувати її рівень не можна."
    where: *brief
    affects: {en: "Whether a basement is drained or ballasted.", uk: "Вибір між дренажем і привантаженням підвалу."}
  site.aggressive_water:
    label: {en: "Aggressive groundwater", uk: "Агресивні підземні води"}
    enter: {en: "Whether the water attacks concrete.", uk: "Чи агресивна вода до бетону."}
    where: {en: "A chemical analysis of the water.", uk: "Хімічний аналіз води."}
    affects: {en: "Protection against corrosion.", uk: "Захист від корозії."}
  site.water_lowering:
    label: {en: "Groundwater lowering", uk: "Водозниження"}
    enter: {en: "Whether the groundwater will be lowered.", uk: "Чи передбачено зниження рівня підземних вод."}
    where: *brief
    affects: {en: "Added settlement of organic soil.", uk: "Додаткове осідання органічних ґрунтів."}
  site.surcharge_days:
    label: {en: "Time for surcharge", uk: "Час на привантаження"}
    enter: {en: "How long the works can wait for soft ground to consolidate.", uk: "Скільки можна чекати на консолідацію слабкого ґрунту."}
    where: {en: "The construction programme.", uk: "Календарний план будівництва."}
    affects: {en: "The need for drains, and their spacing.", uk: "Потреба в дренах і їх крок."}
  site.wetted_area:
    label: {en: "Wetted area", uk: "Площа замочування"}
    enter:
      en: "The plan of a likely leak into swelling soil. Left out, it is taken as wide."
      uk: "Розміри ймовірного замочування набрякливого ґрунту. Якщо не задано, площа вважається великою."
    where: *process
    affects: {en: "The depth and amount of swelling.", uk: "Глибина й величина набрякання."}
  wetted_area.width_m:
    label: {en: "Width", uk: "Ширина"}
    enter: {en: "The shorter side of the wetted area.", uk: "Менша сторона площі замочування."}
    where: *process
    affects: {en: "How much the dry soil around restrains swelling.", uk: "Стримування набрякання незамоченим масивом."}
  wetted_area.length_m:
    label: {en: "Length", uk: "Довжина"}
    enter: {en: "The longer side of the wetted area.", uk: "Більша сторона площі замочування."}
    where: *process
    affects: {en: "How much the dry soil around restrains swelling.", uk: "Стримування набрякання незамоченим масивом."}
  site.swelling_depth_m:
    label: {en: "Depth of swelling", uk: "Глибина зони набрякання"}
    enter:
      en: "From the surface. Left out, the zone ends 5 m below the base."
      uk: "Від поверхні землі. Якщо не задано, зона закінчується на 5 м нижче підошви."
    where: *report
    affects: {en: "Heave, and the length of piles.", uk: "Підняття основи і довжина паль."}
  site.shrinkage_depth_m:
    label: {en: "Depth of shrinkage", uk: "Глибина зони усадки"}
    enter:
      en: "From the surface. Left out, the zone ends 5 m below the base."
      uk: "Від поверхні землі. Якщо не задано, зона закінчується на 5 м нижче підошви."
    where: *report
    affects: {en: "Settlement when the soil dries.", uk: "Осідання при висиханні ґрунту."}
  site.chemical_wetting:
    label: {en: "Wetting by effluent", uk: "Замочування відходами виробництва"}
    enter: {en: "Whether industrial effluent may reach the soil.", uk: "Чи можуть у ґрунт потрапити виробничі стоки."}
    where: *process
    affects:
      en: "Every clayey layer and fill then needs a swelling test."
      uk: "Тоді кожен глинистий і насипний шар слід випробувати на набрякання."
  site.heat_drying:
    label: {en: "Drying by hot plant", uk: "Висушування тепловим устаткуванням"}
    enter: {en: "Whether furnaces or flues heat the ground.", uk: "Чи нагрівають ґрунт печі або димоходи."}
    where: *process
    affects: {en: "The depth of shrinkage must then be tested.", uk: "Тоді глибину зони усадки слід визначити дослідно."}
  site.chemical_spills:
    label: {en: "Chemical spills", uk: "Витоки хімічних розчинів"}
    enter: {en: "Whether alkaline or acid solutions may reach the soil.", uk: "Чи можуть у ґрунт потрапити лужні або кислі розчини."}
    where: *process
    affects: {en: "Clayey eluvium then needs a swelling test.", uk: "Тоді глинистий елювій слід випробувати на набрякання."}
  site.leaching:
    label: {en: "Leaching of salts", uk: "Вилуговування солей"}
    enter:
      en: "Left out, it is possible wherever wetting or groundwater is."
      uk: "Якщо не задано, воно можливе всюди, де є замочування або підземні води."
    where: *water
    affects: {en: "Suffusion settlement of saline soil.", uk: "Суфозійне осідання засоленого ґрунту."}
  site.frost_heave:
    label: {en: "Frost heave", uk: "Морозне здимання"}
    enter:
      en: "Test results, or none. Left out, it is judged from the soil and the water."
      uk: "Результати випробувань або «немає». Якщо не задано, оцінюється за ґрунтом і рівнем води."
    where: &thaw {en: "Tests of frozen or freezing soil.", uk: "Випробування мерзлого ґрунту або ґрунту, що промерзає."}
    affects: {en: "The check of light foundations against lifting.", uk: "Перевірка легких фундаментів на випинання."}
  frost_heave.tangential_kpa:
    label: {en: "Tangential heave force", uk: "Дотична сила здимання"}
    enter:
      en: "Per square metre of frozen side. Left out, it is read from a table."
      uk: "На квадратний метр бічної поверхні в мерзлому ґрунті. Якщо не задано, береться з таблиці."
    where: *thaw
    affects: {en: "The force that lifts the foundation.", uk: "Сила, що випинає фундамент."}
  frost_heave.strain:
    label: {en: "Heave strain", uk: "Відносне морозне здимання"}
    enter:
      en: "As a fraction; needed only for a base above the frost depth."
      uk: "У частках одиниці; потрібне лише для підошви вище глибини промерзання."
    where: *thaw
    affects: {en: "The rise of the base.", uk: "Підняття підошви."}
  site.neighbours:
    label: {en: "Neighbouring buildings", uk: "Сусідні будівлі"}
    enter: {en: "Existing buildings near the site, or none.", uk: "Наявні будівлі поблизу майданчика або «немає»."}
    where: *topo
    affects:
      en: "The founding depth, and whether driving and ramming are allowed."
      uk: "Глибина закладання і допустимість забивання паль та трамбування."
  neighbour.distance_m:
    label: {en: "Distance", uk: "Відстань"}
    enter: {en: "The clear distance between the foundations.", uk: "Відстань між фундаментами у світлі."}
    where: *topo
    affects: {en: "Limits on vibration and on the difference of levels.", uk: "Обмеження динамічних впливів і різниці позначок."}
  neighbour.foundation_depth_m:
    label: {en: "Depth of its foundations", uk: "Глибина її фундаментів"}
    enter: {en: "From the ground surface to their base.", uk: "Від поверхні землі до підошви."}
    where: &near {en: "A survey of the neighbouring building, or its drawings.", uk: "Обстеження сусідньої будівлі або її креслення."}
    affects: {en: "The depth of the new foundations.", uk: "Глибина закладання нових фундаментів."}
  neighbour.structure:
    label: {en: "Its structure", uk: "Її конструктивна схема"}
    enter: {en: "The nearest kind in the list.", uk: "Найближчий тип зі списку."}
    where: *near
    affects: {en: "How much disturbance it tolerates.", uk: "Допустимий вплив на неї."}
