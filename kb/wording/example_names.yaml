# The names inside examples/, which the web application shows in the language of the page.

messages:
  example.bh1: {en: "BH1", uk: "Св. 1"}
  example.bh2: {en: "BH2", uk: "Св. 2"}
  example.bearing_walls: {en: "Bearing walls", uk: "Несучі стіни"}
  example.brick_house_on_swelling_clay:
    en: "Brick house on swelling clay"
    uk: "Цегляний будинок на набухаючій глині"
  example.brick_house_over_a_coal_mine:
    en: "Brick house over a coal mine"
    uk: "Цегляний будинок над вугільною шахтою"
  example.brick_house_with_a_basement_and_rising_groundwater:
    en: "Brick house with a basement and rising groundwater"
    uk: "Цегляний будинок із підвалом за підйому підземних вод"
  example.c1: {en: "C1", uk: "К1"}
  example.chimney_90_m_high: {en: "Chimney, 90 m high", uk: "Димова труба заввишки 90 м"}
  example.dense_sand: {en: "Dense sand", uk: "Пісок щільний"}
  example.dredged_sand: {en: "Dredged sand", uk: "Пісок намивний"}
  example.fine_sand: {en: "Fine sand", uk: "Пісок дрібний"}
  example.five_storey_brick_house_on_thick_loess:
    en: "Five-storey brick house on thick loess"
    uk: "П’ятиповерховий цегляний будинок на потужній лесовій товщі"
  example.five_storey_frame_on_loess: {en: "Five-storey frame on loess", uk: "П’ятиповерховий каркас на лесі"}
  example.frame_in_a_region_of_intensity_8:
    en: "Frame in a region of intensity 8"
    uk: "Каркас у районі із сейсмічністю 8 балів"
  example.frame_leg: {en: "Frame leg", uk: "Стояк рами"}
  example.frame_near_the_crest_of_a_river_bank:
    en: "Frame near the crest of a river bank"
    uk: "Каркас біля брівки річкового схилу"
  example.frame_on_granite_eluvium: {en: "Frame on granite eluvium", uk: "Каркас на елювії граніту"}
  example.frame_on_ground_that_will_thaw:
    en: "Frame on ground that will thaw"
    uk: "Каркас на ґрунті, що відтаватиме"
  example.frame_on_loess_in_a_region_of_intensity_7:
    en: "Frame on loess in a region of intensity 7"
    uk: "Каркас на лесі в районі із сейсмічністю 7 балів"
  example.frame_on_loess_over_a_coal_mine:
    en: "Frame on loess over a coal mine"
    uk: "Каркас на лесі над вугільною шахтою"
  example.frame_on_saline_loam: {en: "Frame on saline loam", uk: "Каркас на засоленому суглинку"}
  example.frame_over_covered_karst: {en: "Frame over covered karst", uk: "Каркас над покритим карстом"}
  example.frozen_loam: {en: "Frozen loam", uk: "Суглинок мерзлий"}
  example.grain_store_on_three_hinged_frames:
    en: "Grain store on three-hinged frames"
    uk: "Зерносховище з тришарнірних рам"
  example.grit: {en: "Grit", uk: "Жорства"}
  example.inner_wall: {en: "Inner wall", uk: "Внутрішня стіна"}
  example.kaolin_loam: {en: "Kaolin loam", uk: "Суглинок каоліновий"}
  example.loam: {en: "Loam", uk: "Суглинок"}
  example.loess_loam: {en: "Loess loam", uk: "Суглинок лесовий"}
  example.loess_sandy_loam: {en: "Loess sandy loam", uk: "Супісок лесовий"}
  example.medium_sand: {en: "Medium sand", uk: "Пісок середньої крупності"}
  example.nine_storey_panel_block_on_thick_loess:
    en: "Nine-storey panel block on thick loess"
    uk: "Дев’ятиповерховий панельний будинок на потужній лесовій товщі"
  example.outer_walls: {en: "Outer walls", uk: "Зовнішні стіни"}
  example.peat: {en: "Peat", uk: "Торф"}
  example.saline_loam: {en: "Saline loam", uk: "Суглинок засолений"}
  example.sand: {en: "Sand", uk: "Пісок"}
  example.semi_hard_loam: {en: "Semi-hard loam", uk: "Суглинок напівтвердий"}
  example.shaft: {en: "Shaft", uk: "Стовбур"}
  example.stiff_loam: {en: "Stiff loam", uk: "Суглинок тугопластичний"}
  example.swelling_clay: {en: "Swelling clay", uk: "Глина набухаюча"}
  example.three_storey_brick_house_on_loam:
    en: "Three-storey brick house on loam"
    uk: "Триповерховий цегляний будинок на суглинку"
  example.three_storey_frame_on_a_spoil_heap:
    en: "Three-storey frame on a spoil heap"
    uk: "Триповерховий каркас на відвалі"
  example.three_storey_frame_on_hydraulic_fill_over_peat:
    en: "Three-storey frame on hydraulic fill over peat"
    uk: "Триповерховий каркас на намивному ґрунті над торфом"
  example.tipped_loam: {en: "Tipped loam", uk: "Суглинок насипний"}
  example.topsoil: {en: "Topsoil", uk: "Рослинний шар"}
  example.two_storey_house_on_buried_peat:
    en: "Two-storey house on buried peat"
    uk: "Двоповерховий будинок на похованому торфі"
  example.unheated_store_on_heaving_loam:
    en: "Unheated store on heaving loam"
    uk: "Неопалюваний склад на здимальному суглинку"
  example.walls: {en: "Walls", uk: "Стіни"}
  example.weathered_granite: {en: "Weathered granite", uk: "Граніт вивітрілий"}
  example.infill_house:
    en: "Infill frame beside a brick house"
    uk: "Каркасний будинок-вставка поруч із цегляним будинком"
  example.school: {en: "School", uk: "Школа"}
  example.added_storeys:
    en: "Three storeys added to a brick building"
    uk: "Надбудова цегляного будинку на три поверхи"
