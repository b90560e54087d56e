# Loads that are estimated from the building.

messages:
  assume.sketch.loads:
    en: "The loads are estimated from usual unit loads and tributary areas, for this scheme: {scheme}. Replace them with those of the structural analysis."
    uk: "Навантаження оцінено за типовими одиничними навантаженнями й вантажними площами для схеми: {scheme}. Замініть їх даними розрахунку конструкцій."
  assume.sketch.reserve:
    en: "Since the loads are estimates, sizes keep a reserve: no check is used beyond {value} %."
    uk: "Оскільки навантаження орієнтовні, розміри прийнято із запасом: використання за перевірками не більше {value} %."
  assume.sketch.use: {en: "For its loads, the building's use is taken as: {value}.", uk: "Для оцінки навантажень прийнято призначення будівлі: {value}."}
  assume.sketch.storeys: {en: "The number of storeys is taken as {value}.", uk: "Кількість поверхів прийнято: {value}."}
  assume.sketch.height_m: {en: "The building is taken to be {value} m high.", uk: "Висоту будівлі прийнято {value} м."}
  assume.sketch.heated: {en: "The building is taken as heated, as its use suggests.", uk: "З огляду на призначення будівлю прийнято опалюваною."}
  assume.sketch.floor: {en: "The ground floor is taken to lie on joists.", uk: "Підлогу першого поверху прийнято на лагах."}

  sketch.loads: {en: Estimated loads, uk: Орієнтовні навантаження}
  sketch.loads_caption: {en: "Service loads at the top of the foundations", uk: "Експлуатаційні навантаження на обрізі фундаментів"}
  sketch.loads_summary:
    en: "{scheme}; {total} MN in all, or {pressure} kPa for each storey."
    uk: "{scheme}; усього {total} МН, або {pressure} кПа на поверх."
  sketch.reserve:
    en: "Sizes keep a reserve for the estimate: no check is used beyond {value} %."
    uk: "Розміри мають запас на неточність оцінки: використання за перевірками не більше {value} %."
  sketch.no_reserve:
    en: The project asks for no reserve, although the loads are estimates.
    uk: Проєкт не передбачає запасу, хоча навантаження орієнтовні.
  sketch.tributary: {en: Loads are taken down by tributary areas., uk: Навантаження зібрано за вантажними площами.}
  sketch.unit_loads:
    en: The unit loads, with their usual range in brackets, are for the build-ups named. Snow and wind are one figure for the whole country, not the site's own.
    uk: Одиничні навантаження (у дужках — звичайний діапазон) відповідають названим конструкціям. Сніг і вітер прийнято однаковими для всієї країни, а не за районом будівництва.
  sketch.see_loads:
    en: --all or the report shows the take-down. To edit the loads, copy estimated_supports from --json into the project as supports.
    uk: Збір навантажень показано з --all і у звіті. Щоб змінити їх, скопіюйте estimated_supports з --json до проєкту як supports.
  sketch.to_paste: {en: "The estimated supports, to paste into the project and edit:", uk: "Оцінені опори, які можна вставити до проєкту й відредагувати:"}
  sketch.wind:
    en: "Wind of {load} gives {value} kPa on the two long faces together, over this height. The columns of a cross frame share it; where its overturning adds over a tenth to an outer support, that is a combination of its own."
    uk: "Вітер {load} за цієї висоти дає {value} кПа на обидва поздовжні фасади разом. Його розподілено між колонами поперечної рами; якщо перекидання додає крайній опорі понад десяту частину, це окреме сполучення."
  sketch.crane_moment:
    en: The reaction of one crane rail adds a moment on an arm of 0.35 m, and a shear of 4 % of itself.
    uk: Тиск кранів з однієї рейки додає момент із плечем 0,35 м і поперечну силу, що дорівнює 4 % цього тиску.
  sketch.combination.G: {en: "Weight alone (G)", uk: "Лише власна вага (G)"}
  sketch.combination.G+W: {en: "Weight and wind alone (G+W)", uk: "Лише власна вага й вітер (G+W)"}
  sketch.combination.G+Q+W: {en: "Everything, with the wind's overturning (G+Q+W)", uk: "Усі навантаження з перекиданням від вітру (G+Q+W)"}
  sketch.metres: {en: "{value} m", uk: "{value} м"}
  sketch.pieces: {en: "{value} of them", uk: "{value} шт."}
  sketch.column.load: {en: Load, uk: Навантаження}
  sketch.column.unit_load: {en: "Unit load (range)", uk: "Одиничне (діапазон)"}
  sketch.column.times: {en: Times, uk: Множники}
  sketch.column.gives: {en: Gives, uk: Значення}

  sketch.scheme.long_walls: {en: bearing walls along the building, uk: поздовжні несучі стіни}
  sketch.scheme.cross_walls: {en: "cross and long walls, with slabs on all four sides", uk: "поперечні й поздовжні несучі стіни з плитами, опертими по контуру"}
  sketch.scheme.frame: {en: a frame of columns and floors, uk: каркас із колон і перекриттів}
  sketch.scheme.hall: {en: "a hall on fixed columns, with a hinged roof", uk: "одноповерхова рама із защемленими колонами й шарнірним ригелем"}
  sketch.scheme.three_hinged: {en: three-hinged frames, uk: тришарнірні рами}

  role.long_walls: {en: outer long walls, uk: зовнішні поздовжні стіни}
  role.inner_walls: {en: inner long walls, uk: внутрішні поздовжні стіни}
  role.cross_walls: {en: cross walls, uk: поперечні стіни}
  role.end_walls: {en: end walls, uk: торцеві стіни}
  role.inner_columns: {en: inner columns, uk: середні колони}
  role.side_columns: {en: side columns, uk: крайні колони}
  role.end_columns: {en: end columns, uk: торцеві колони}
  role.corner_columns: {en: corner columns, uk: кутові колони}
  role.frame_legs: {en: frame legs, uk: опори рам}

  factor.area: {en: "{value} m²", uk: "{value} м²"}
  factor.width: {en: "{value} m wide", uk: "{value} м ширини"}
  factor.length: {en: "{value} m long", uk: "{value} м довжини"}
  factor.height: {en: "{value} m high", uk: "{value} м висоти"}
  factor.floors: {en: "{value} {value|floor|floors}", uk: "{value} {value|перекриття|перекриття|перекриттів}"}
  factor.solid: {en: "{value} for openings", uk: "{value} на прорізи"}
  factor.shared: {en: "{value} for not all at once", uk: "{value} на сполучення"}
  factor.hook: {en: "{value} t with the crane's own share", uk: "{value} т з часткою ваги крана"}
  factor.wheels: {en: "{value} wheels' worth", uk: "{value} за лінією впливу"}
  factor.rails: {en: "{value} {value|rail|rails}", uk: "{value} {value|рейка|рейки|рейок}"}

  load.hollow_core_floor: {en: "hollow-core floor with finishes and partitions", uk: "перекриття з пустотних плит із підлогою й перегородками"}
  load.panel_floor: {en: "160 mm floor panel with finishes and partitions", uk: "панель перекриття 160 мм із підлогою й перегородками"}
  load.cast_floor: {en: "200 mm slab with finishes and partitions", uk: "плита 200 мм із підлогою й перегородками"}
  load.composite_floor: {en: "slab on steel beams, with finishes and partitions", uk: "плита по сталевих балках із підлогою й перегородками"}
  load.timber_floor: {en: "timber floor with light partitions", uk: "дерев’яне перекриття з легкими перегородками"}
  load.precast_roof: {en: "precast roof slab with insulation and roofing", uk: "збірне покриття з утеплювачем і покрівлею"}
  load.cast_roof: {en: "cast roof slab with insulation and roofing", uk: "монолітне покриття з утеплювачем і покрівлею"}
  load.timber_roof: {en: "rafters, roofing and attic floor", uk: "крокви, покрівля й горищне перекриття"}
  load.steel_roof: {en: "sandwich roof on steel trusses, with services", uk: "сендвіч-покрівля по сталевих фермах із комунікаціями"}
  load.concrete_hall_roof: {en: "ribbed slabs on concrete trusses, with roofing", uk: "ребристі плити по залізобетонних фермах із покрівлею"}
  load.frame_roof: {en: "light insulated roof with its frames", uk: "легке утеплене покриття з несучими конструкціями"}
  load.brick_380: {en: "380 mm brick wall, plastered", uk: "цегляна стіна 380 мм зі штукатуркою"}
  load.brick_510: {en: "510 mm brick wall, plastered", uk: "цегляна стіна 510 мм зі штукатуркою"}
  load.brick_640: {en: "640 mm brick wall, plastered", uk: "цегляна стіна 640 мм зі штукатуркою"}
  load.aerated_300: {en: "300 mm aerated blocks with belts", uk: "газобетонна стіна 300 мм із поясами"}
  load.aerated_400: {en: "400 mm aerated blocks with belts", uk: "газобетонна стіна 400 мм із поясами"}
  load.outer_panel: {en: "350 mm outer panel", uk: "зовнішня панель 350 мм"}
  load.inner_panel: {en: "160 mm inner panel", uk: "внутрішня панель 160 мм"}
  load.cast_wall: {en: "200 mm cast wall", uk: "монолітна стіна 200 мм"}
  load.timber_wall: {en: "timber wall, framed or of beams", uk: "дерев’яна стіна, каркасна або з бруса"}
  load.infill_wall: {en: "outer wall of light blocks, with cladding", uk: "зовнішня стіна з легких блоків з облицюванням"}
  load.sandwich_wall: {en: "sandwich panels on rails", uk: "сендвіч-панелі по прогонах"}
  load.hall_panel: {en: "lightweight concrete wall panels", uk: "легкобетонні стінові панелі"}
  load.concrete_column: {en: "400 mm concrete column", uk: "залізобетонна колона 400 мм"}
  load.heavy_column: {en: "600 mm concrete column", uk: "залізобетонна колона 600 мм"}
  load.steel_column: {en: "steel column with bracing", uk: "сталева колона з в’язями"}
  load.crane_girder: {en: "crane girder with its rail", uk: "підкранова балка з рейкою"}
  load.dwelling: {en: "use: dwelling", uk: "корисне: житло"}
  load.office: {en: "use: offices", uk: "корисне: офіси"}
  load.school: {en: "use: classrooms and corridors", uk: "корисне: класи й коридори"}
  load.shop: {en: "use: sales floors", uk: "корисне: торговельні зали"}
  load.industrial: {en: "use: production floors", uk: "корисне: виробничі приміщення"}
  load.warehouse: {en: "use: storage", uk: "корисне: склади"}
  load.parking: {en: "use: cars", uk: "корисне: легкові автомобілі"}
  load.snow: {en: snow, uk: сніг}
  load.wind: {en: wind, uk: вітер}
  load.crane: {en: "two cranes, by the load on a wheel", uk: "два крани, за тиском колеса"}
