# Help for the keys of the project file that describe this condition.

fields:
  site.karst:
    label: {en: "Karst", uk: "Карст"}
    enter: {en: "The design sinkhole or trough, or none.", uk: "Параметри розрахункового провалу чи мульди або «немає»."}
    where: &site_karst_where {en: "The karst survey.", uk: "Карстологічні вишукування."}
    affects: {en: "The need for continuous foundations or grouting.", uk: "Потреба в нерозрізних фундаментах або тампонажі."}
  karst.sinkhole_diameter_m:
    label: {en: "Diameter of a sinkhole", uk: "Діаметр провалу"}
    enter: {en: "The design diameter.", uk: "Розрахунковий діаметр."}
    where: *site_karst_where
    affects: {en: "The span that a foundation must bridge.", uk: "Проліт, який має перекрити фундамент."}
  karst.sinkhole_depth_m:
    label: {en: "Depth of a sinkhole", uk: "Глибина провалу"}
    enter: {en: "The design depth.", uk: "Розрахункова глибина."}
    where: *site_karst_where
    affects: {en: "The group of the territory.", uk: "Група території."}
  karst.weak_rim_m:
    label: {en: "Weakened rim", uk: "Ослаблена зона"}
    enter: {en: "Its width on each side of the hole.", uk: "Її ширина з кожного боку провалу."}
    where: *site_karst_where
    affects: {en: "It adds to the span.", uk: "Збільшує розрахунковий проліт."}
  karst.tilt_mm_m:
    label: {en: "Tilt of a trough", uk: "Нахил мульди"}
    enter: {en: "For ground that subsides smoothly.", uk: "Для плавного осідання поверхні."}
    where: *site_karst_where
    affects: {en: "The building's tilt and compartments.", uk: "Крен будівлі й поділ на відсіки."}
  karst.top_m:
    label: {en: "Top of the karst zone", uk: "Покрівля закарстованої зони"}
    enter: &karst_top_m_enter {en: "Its depth below the surface.", uk: "Глибина від поверхні землі."}
    where: *site_karst_where
    affects: {en: "Grouting, and piles near the zone.", uk: "Тампонаж і палі поблизу цієї зони."}
  karst.bottom_m:
    label: {en: "Bottom of the karst zone", uk: "Підошва закарстованої зони"}
    enter: *karst_top_m_enter
    where: *site_karst_where
    affects: {en: "The depth of grouting, and the length of piles through the zone.", uk: "Глибина тампонажу і довжина паль, що прорізають зону."}
