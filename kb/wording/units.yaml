# Units that input may come in, besides those of results.

messages:
  unit.fraction: {en: fractions, uk: частки одиниці}
  unit.tf/m3: {en: tf/m³, uk: тс/м³}
  unit.kg/m3: {en: kg/m³, uk: кг/м³}
  unit.m2/MN: {en: m²/MN, uk: м²/МН}
  unit.kgf/cm2: {en: kgf/cm², uk: кгс/см²}
  unit.tf/m2: {en: tf/m², uk: тс/м²}
  unit.GPa: {en: GPa, uk: ГПа}
  unit.Pa: {en: Pa, uk: Па}
  unit.MN·m: {en: MN·m, uk: МН·м}
  unit.tf·m: {en: tf·m, uk: тс·м}
  unit.tf/m: {en: tf/m, uk: тс/м}
  unit.MN: {en: MN, uk: МН}
  unit.tf: {en: tf, uk: тс}
  unit.cm/s: {en: cm/s, uk: см/с}
  unit.m/s: {en: m/s, uk: м/с}
  unit.cm2/year: {en: cm²/year, uk: см²/рік}
  unit.cm2/s: {en: cm²/s, uk: см²/с}
  unit.ft: {en: ft, uk: фут}
  unit.rad: {en: rad, uk: рад}
