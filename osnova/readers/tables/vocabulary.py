"""The words and symbols of column headers, and the quantities that their meanings add up to.

A header is recognised only if every word of it is known: "optimum water content" must not pass for "water content".
"""

# Pattern: meanings. They are tried in order, and each removes what it matches.
WORDS = {
    r"т[ео] ?ж[е]?|те саме|ditto|same": "ditto",
    r"(ii|іі|2|друг\w+|втор\w+|second)(-?\w{1,3})? (груп\w+|гр|г\.? ?[пг]\.? ?с|group)"
    r"|group (ii|2)|serviceability": "second",
    r"(i|і|1|перш\w+|перв\w+|first)(-?[^\Wiи]{1,3}|-[іи])? (груп\w+|гр|г\.? ?[пг]\.? ?с|group)"
    r"|group (i|1)|ultimate": "first",
    r"(граничн|предельн)\w+ (стан|состоян)\w*|limit states?|(довірч|доверит)\w+ (ймовірн|імовірн|вероятн)\w+"
    r"|confidence( level)?|забезпеченіст\w+|обеспеченност\w+|(для )?(розрахунк(у|ів)|расчет(а|ов))|for|α": "",
    r"(розрахунковий|умовний) опір|(расчетное|условное) сопротивление|r0|ro": "derived",
    r"γ ?(об|[0о])": "weight natural",
    r"[γρ] ?ск": "dry",
    r"[γρ] ?(уд|ч)": "weight particle",
    r"(при|за|at|в|у) (природн|естествен|natural)\w*"
    r"( (волог|влажн|стан|состоян|water|moisture)\w*( content)?)?": "natural",
    r"(в|у) (інтервалі|интервале|д[иі]ап[ао]зон[іе])( (тиск|давлен)\w+)?[-–\d., ]*": "",
    r"(по|за|згідно з) (гост|дсту)( б)?( в)?[-\d. ]*": "",
    r"(з урахуванням|с учетом) [mм][kк]|[eе] ?(mk|мк)|штампов\w+|plate": "corrected",
    r"без навантаження|без нагрузки|вільн\w+|свободн\w+|free": "free",
    r"за деформаціями|по деформациям|(α|a|а) ?= ?0[.,]85|sls": "second",
    r"(за|по) несу\w+ \w+|(α|a|а) ?= ?0[.,]95|uls": "first",
    r"(ступінь|степень|коеф\w*\.?|кф\.?|degree of) ?(волог|влажн|водонас|saturation)\w*": "derived",
    r"(число|показник|index of) пластичност\w+|plasticity index": "plasticity",
    r"пористість|пористость|porosity": "derived",
    r"(абс\w*\.? ?)?(відм(ітк\w+)?|отм(етк\w+)?|позначк\w+)"
    r"|абс(олютн\w+)?|elev(ation)?|reduced level|rl|m? ?a?od": "level",
    r"гирл\w+|усть\w+|устя|поверхн\w+( земл[іи])?|земл[іи]|collar|surface": "collar",
    r"ground level": "level collar",
    r"(коеф\w*\.?|кф\.?) ?пористост\w+|voids? ratio": "void",
    r"(показник|показатель) (текуч|плинн|консист)\w+|liquidity( index)?": "liquidity",
    r"(коеф\w*\.? ?)?(пуассона|поперечної деформації|поперечной деформации)|poisson(s| s)?( ratio)?": "poisson",
    r"об'?ємна вага|объемный вес": "weight natural",
    r"об'?ємна маса|объемная масса": "density natural",
    r"питома вага|удельный вес|unit weight|weight density": "weight",
    r"specific gravity|gs": "density particle",
    r"(межа|предел|границя) (міцності|прочности)|(uniaxial|unconfined)( compressive)? strength|ucs": "uniaxial",
    r"(на )?(одновісний|одноосное) (стиск\w*|сжатие)": "uniaxial",
    r"(опір )?недренован\w+( (зрізу|зсуву))?|undrained( shear)?( strength)?": "undrained",
    r"(рівень |уровень |рівня |уровня )?(підземн|подземн|ґрунтов)\w+ вод\w*"
    r"|ргв|рпв|угв|упв|(рівень|уровень|рівня|уровня) вод[иы]"
    r"|ground ?water( level| table)?|water (table|level)|gwl|water (strikes?|depth)|depth to water"
    r"|(появи?|появлени\w+|до) вод[иы]"
    r"|(усталений|сталий|установившийся|появившийся) (рівень|уровень)( вод[иы])?": "groundwater",
    r"дата( \w+)*|date( \w+)*": "derived",
    r"(water|moisture) content|вологіст\w+|вологост\w+|влажност\w+|moisture": "water",
    r"вид(?= ґрунт)": "kind",  # on its own it is folded "від"
    r"ґрунту?|ґрунт(а|ів|ов|и)|soils?|літолог\w+|lithology|material": "soil",
    r"іге|иге|(інженерно|инженерно)-геолог\w+ (елемент|элемент)\w*|ige|ege": "element",
    r"(loca(tion)?|(bore)?hole|bh|point) ?id": "borehole",
    r"no|nr|номер|number|п/п|з/п|id": "number",
    r"свердловин\w+|св|скважин\w+|скв|виробк\w+|выработк\w+|выр|bore ?holes?|bh|hole|location": "borehole",
    r"назва|найменування|наіменування|наименование|название|name": "name",
    r"опис|описание|description": "description",
    r"тип|різновид|type|kind": "kind",
    r"походження|генезис|происхождение|origin": "origin",
    r"шар[уи]?|сло[йя]|layers?|strat(um|a)": "layer",
    r"товщина|потужність|мощность|толщина|thickness": "thickness",
    r"глибин\w+|глубин\w+|depths?|інтервал|interval": "depth",
    r"покрівл\w+|кровл\w+|верх\w*|від|от|top|from": "top",
    r"підошв\w+|подошв\w+|низ\w?|до|кінцев\w+|конечн\w+|bottom|base|to": "bottom",
    r"відбор\w+|отбор\w+|зразк\w+|образц\w+|проби?|samples?|sampling": "sample",
    r"початков\w+|начальн\w+|initial": "initial",
    r"текучост\w+|текучест\w+|плинност\w+|liquid": "liquid",
    r"розкочуван\w+|раскатыван\w+|раската|пластичност\w+|plastic": "plastic",
    r"границ\w+|меж[аі]|предел\w?|limits?": "limit",
    r"щільність|плотность|density": "density",
    r"част(ок|инок|иц)|particles?|solids?|grains?": "particle",
    r"сух\w+|скелет\w+|dry": "dry",
    r"тангенс|tg|tan": "tangent",
    r"тертя|трения|friction|shearing resistance": "friction",
    r"зчеплення|сцепление|cohesion": "cohesion",
    r"модуль|modulus": "modulus",
    r"компрес\w*|одометр\w*|oedomet\w+": "oedometer",
    r"деформаці\w+|deformation|strain": "strain",
    r"просід\w+|просад\w+|collaps\w+": "collapse",
    r"набух\w+|набряк\w+|swell\w*": "swelling",
    r"усадк\w+|shrinkage": "shrinkage",
    r"суфоз\w+( стиск\w*)?|суффоз\w+( сжати\w)?|suffusion": "suffusion",
    r"тиск\w*|давлени\w+|навантаж\w+|нагрузк\w+|pressures?|stress": "pressure",
    r"органі[чк]\w+|organic": "organic",
    r"засолен\w+|солей|salinity|salts?": "salt",
    r"фільтрації|permeability|hydraulic conductivity": "permeability",
    r"(водо)?нас(ич|ыщ)\w+|вод[оа]?нас|замоч\w*|saturat\w+|soaked|wetted|sat": "saturated",
    r"природн\w*|прир|естествен\w+|ест|natural|nat|bulk": "natural",
    r"норматив\w+|норм|characteristic": "normative",
    r"розрахунков\w+|расчетн\w+|design": "design",
    r"кута?|уг(ол|ла)|внутр\w*|питом\w+|удельн\w+|відносн\w+|относит\w+|коеф\w*|кф|ступінь|степень|вміст|содержание"
    r"|масова|частка|речовин\w*|веществ\w*|стан[іу]?|состояни\w|значенн\w|значени\w|характеристик\w*|показник\w*"
    r"|показател\w+"
    r"|властивост\w+|свойств\w*|фізи[чк]\w+|механі[чк]\w+|міцн\w+|прочностн\w+|загальн\w+|общ\w+|секущий"
    r"|залягання|залегания|усталений|сталий|установившийся|установивш\w+|появи?|появлени\w|появившийся|встановлен\w+|на|при|за|по|в|у|та|для|од|вим|ед|изм"
    r"|angle|internal|of|at|the|in|and|or|content|matter|coefficient|relative|index|values?|state|properties|physical"
    r"|level|strike|standing|mechanical|parameters|strength|effective|total|units?|symbol": "",
}

# In Latin and Greek letters. `p` may stand for ρ or for pressure, and `?` for a letter that the file's encoding lost.
SYMBOLS = {
    "w": "water", "w0": "water", "we": "water", "wn": "water", "ω": "water", "mc": "water",
    "wl": "liquid limit", "ωl": "liquid limit", "ll": "liquid limit", "wt": "liquid limit",
    "wp": "plastic limit", "ωp": "plastic limit", "pl": "plastic limit",
    "il": "liquidity", "jl": "liquidity", "li": "liquidity",
    "ip": "plasticity", "jp": "plasticity", "pi": "plasticity", "sr": "derived",
    "ρ": "density", "rho": "density", "p": "p", "ρs": "density particle", "ps": "density particle",
    "ρd": "density dry", "pd": "density dry",
    "γ": "weight", "gamma": "weight", "γs": "weight particle", "γd": "weight dry", "γsat": "weight saturated",
    "φ": "friction", "ф": "friction", "phi": "friction", "fi": "friction", "tgφ": "tangent", "tanφ": "tangent",
    "φsat": "friction saturated", "c": "cohesion", "csat": "cohesion saturated", "cu": "undrained", "su": "undrained",
    "e": "e", "e0": "e", "esat": "modulus saturated", "ek": "modulus oedometer", "eoed": "modulus oedometer",
    "εsl": "collapse", "esl": "collapse", "?sl": "collapse", "psl": "collapse pressure initial",
    "εsw": "swelling", "esw": "swelling", "?sw": "swelling", "εsw0": "swelling free", "psw": "swelling pressure",
    "εsh": "shrinkage", "εsf": "suffusion", "σ": "pressure", "ε": "strain", "ν": "poisson",
    "iom": "organic", "ir": "organic", "dsal": "salt", "kф": "permeability", "kf": "permeability", "rc": "uniaxial",
    "h": "thickness", "x": "x", "y": "y", "?": "lost", "?s": "lost particle", "?d": "lost dry", "k": "k",
    "ii": "second", "i": "first", "n": "normative", "#": "number",
}  # fmt: skip
GRADED = {"ii": "second", "11": "second", "2": "second", "i": "first", "1": "first", "n": "normative", "h": "normative"}

ANYWHERE = frozenset(("soil", "layer", "natural", "normative", "design", "first", "second", "ditto"))
# (field, the meanings that it needs, those that it may also have). `derived` is known, but worked out and not read.
QUANTITIES = (
    ("dry_weight", "dry", "density weight p lost"),
    ("plasticity", "plasticity", ""),
    ("borehole", "borehole", "number name"),
    ("name", "name", "number element description kind"),
    ("description", "description", "element"),
    ("element", "element", "number"),
    ("number", "number", ""),
    ("origin", "origin", ""),
    ("soil", "kind", ""),
    ("thickness_m", "thickness", "element borehole"),
    ("groundwater_depth_m", "groundwater", "depth bottom"),
    ("water_level", "groundwater level", ""),
    ("bottom_level", "bottom level", "element borehole"),
    ("top_level", "top level", "element"),
    ("level_m", "collar level", "borehole"),
    ("level_m", "borehole level", ""),
    ("level", "level", "element"),
    ("hole_depth", "borehole depth", ""),
    ("sample_depth", "sample depth", "top bottom"),
    ("derived", "sample", "number"),
    ("depth", "top bottom", "depth element"),
    ("top", "top", "depth element"),
    ("top", "initial depth", ""),
    ("bottom", "bottom", "depth element borehole"),
    ("depth", "depth", "element"),
    ("x_m", "x", ""),
    ("y_m", "y", ""),
    ("w_l", "liquid", "water limit"),
    ("w_p", "plastic", "water limit"),
    ("w", "water", ""),
    ("liquidity_index", "liquidity", ""),
    ("void_ratio", "void", "e initial"),
    ("gamma_s_kn_m3", "particle weight", "lost"),
    ("gamma_s_kn_m3", "particle density", "p lost"),
    ("gamma_kn_m3", "weight", "saturated lost y"),
    ("gamma_kn_m3", "density", "saturated p lost"),
    ("tan_phi", "tangent", "friction saturated lost"),
    ("phi_deg", "friction", "saturated lost"),
    ("c_u_kpa", "undrained", "cohesion"),
    ("c_kpa", "cohesion", "saturated"),
    ("e_mpa", "modulus", "e strain oedometer corrected saturated"),
    ("poisson_ratio", "poisson", "lost"),
    ("r_c_mpa", "uniaxial", "saturated"),
    ("permeability_m_day", "permeability", "k"),
    ("collapse.p_sl_kpa", "collapse pressure initial", "p"),
    ("collapse.strain", "collapse", "strain pressure p saturated"),
    ("swelling.free_strain", "swelling free", "strain"),
    ("swelling.strain", "swelling", "strain pressure p saturated"),
    ("swelling.shrinkage", "shrinkage", "strain"),
    ("saline.strain", "suffusion", "strain pressure p"),
    ("saline.salt_content", "salt", ""),
    ("organic_content", "organic", ""),
    ("e", "e", "saturated"),
)
# A column that is not understood still shows that the hazard was tested for.
HAZARDS = {"collapse": "collapse", "swelling": "swelling", "suffusion": "saline", "salt": "saline"}
