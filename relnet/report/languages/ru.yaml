# The terms are those of GOST 27.002.
tag: ru-RU
decimal_comma: true
texts:
  chart_mission: Вероятность безотказной работы за заданную наработку
  chart_life: Вероятность безотказной работы в зависимости от наработки
  chart_availability: Коэффициенты готовности и технического использования
  chart_temperature: Средняя наработка между отказами в зависимости от температуры
  axis_time: Наработка t, ч
  axis_probability: Значение коэффициента
  axis_ambient: Температура среды, °C
  axis_mtbf: T, ч
  mission_mark: Заданная наработка
  required_mark: Требование, {value}
  ambient_mark: Расчётная точка
  overall: P(t)
  sudden: Внезапные отказы
  wear_out: Деградационные отказы
  parametric: Параметрические отказы
  availability: Коэффициент готовности
  readiness: Коэффициент оперативной готовности
  technical_use: Коэффициент технического использования
  mtbf: Средняя наработка между отказами

  title: 'Расчёт надёжности: {name}'
  table: Таблица {number} — {title}
  figure: Рисунок {number} — {title}
  met: выполнено
  not_met: не выполнено

  basis: Исходные данные и допущения
  scope: >-
    Число элементов изделия — {parts}, паяных соединений — {joints}, функциональных узлов — {units}. Метод расчёта:
    {method}. Интенсивности отказов даны в единицах 10⁻⁹ 1/ч (FIT).
  operating: Они отнесены к часу наработки.
  calendar: Они отнесены к календарному часу.
  series: >-
    Отказы элементов независимы, их интенсивности постоянны, а отказ любого элемента приводит к отказу изделия.
  redundant: >-
    Отказы элементов независимы. Изделие отказывает при отказе нерезервированного узла или резервированной группы.
  conditions: Условия эксплуатации
  conditions_columns: Условие | Значение | Источник
  stated: задано
  assumed: принято
  assumptions_intro: >-
    Величины, которых нет в проекте, приняты типовыми. На элементы с такими величинами приходится {share}
    интенсивности отказов.
  assumptions: Наиболее значимые допущения
  assumptions_columns: Величина | Элементы | Значение | Доля в λ
  limits: Расчёт служит для сравнения вариантов и не является прогнозом числа отказов в эксплуатации.

  formulas: Расчётные формулы
  formulas_intro: 'Интенсивность отказов элемента определяется его моделью. По одному примеру для каждой формулы:'
  groups: Интенсивности отказов элементов
  groups_intro: >-
    Однотипные элементы объединены в группы. λ0 — базовая интенсивность отказов, Kн — коэффициент нагрузки, λi —
    эксплуатационная интенсивность отказов элемента, N — число элементов. Интенсивности даны в 10⁻⁹ 1/ч.
  groups_title: Группы элементов
  groups_of: Группы элементов узла «{unit}»
  groups_columns: Элементы | Тип | λ0 | Kн | Коэффициенты | λi | N | N·λi
  total: Итого

  results: Показатели безотказности
  rate_intro: 'Интенсивность отказов равна сумме по всем элементам:'
  rate_formula: λ = Σ N·λi = {terms} (10⁻⁹ 1/ч)
  reduced_rate: 'Без изнашивающихся элементов и с учётом доли времени работы каждого узла:'
  reduced_formula: λ = {total} − {wearing} − {idle} = {fit} (10⁻⁹ 1/ч)
  mtbf_intro: 'Средняя наработка между отказами:'
  mtbf_formula: T = 1 / λ = 10⁹ / {fit} = {hours} ч
  survival_intro: 'Вероятность безотказной работы за {hours} ч:'
  survival_formula: P(t) = exp(−λ·t) = exp(−{fit}·10⁻⁹ · {hours}) = {value}
  product_formula: P(t) = Pвн · Pдегр · Pпар = {sudden} · {wear} · {parametric} = {value}
  mttf_intro: 'Средняя наработка до отказа:'
  mttf_formula: Tср = ∫ P(t) dt = {hours} ч
  gamma_intro: 'Гамма-процентная наработка до отказа при γ = {gamma} %:'
  gamma_formula: Tγ = −ln(γ/100) / λ = −ln({share}) / ({fit}·10⁻⁹) = {hours} ч
  gamma_root: P(Tγ) = {share}; Tγ = {hours} ч
  units: Функциональные узлы
  units_columns: Узел | Элементов | λ, 10⁻⁹ 1/ч | Доля | P(t)
  redundancy: Резервированные группы
  redundancy_columns: Группа | Вид | Требуется | Состав | P(t) | Tср, ч

  repair: Ремонтопригодность и готовность
  repair_intro: 'Среднее время восстановления по интенсивностям отказов узлов и времени поиска и устранения отказа:'
  repair_formula: Tв = Σ λу·(tп + tу) / λ = ({terms}) / {fit} = {hours} ч
  availability_intro: 'Коэффициент готовности при t = {hours} ч:'
  availability_formula: Kг(t) = T/(T + Tв) + Tв/(T + Tв) · exp(−t·(λ + 1/Tв)) = {value}
  availability_of_groups: Kг(t) = {value}, по коэффициентам готовности узлов с учётом резервирования
  readiness_intro: 'Коэффициент оперативной готовности:'
  readiness_formula: Kог = Kг(t) · P(t) = {availability} · {survival} = {value}
  use_intro: >-
    За {period} ч ожидаемое число восстановлений равно {repairs}, их суммарное время — {hours} ч. Коэффициент
    технического использования:
  use_formula: Kти = Kг · (t − n·Tв − tто) / t = {availability} · ({period} − {hours} − {maintenance}) / {period} = {value}

  ageing: Деградационные и параметрические отказы
  wear_intro: >-
    Наработка изнашивающихся элементов подчиняется DN-распределению с коэффициентом вариации {variation}. При переходе
    от интенсивности отказов к среднему ресурсу продолжительность испытаний равна {hours} ч.
  wear: Изнашивающиеся элементы
  wear_columns: Элемент | λ, 10⁻⁹ 1/ч | Средний ресурс, ч | P(t)
  parameter_intro: 'Определяющий параметр узла «{unit}»:'
  influences: Влияние элементов на параметр {name}
  influences_columns: Элемент | Номинал | Bi | Допуск δi | λ параметрических отказов, 10⁻⁹ 1/ч | Средний ресурс, ч
  field_intro: 'Поле допуска при вероятности {coverage}:'
  field_formula: δ = γ · √Σ(Bi·δi)² = {gamma} · √({terms}) = {half}; y = {low} … {high}
  field_result: >-
    В наихудшем случае параметр лежит в пределах {worst_low} … {worst_high}; допускается {low} … {high}. Вероятность
    отсутствия параметрического отказа равна {value}.

  comparison: Сравнение с требованиями
  no_requirement: Требования к надёжности не заданы.
  requirements: Требуемые и расчётные показатели
  requirements_columns: Показатель | Требование | Расчёт | Вывод
  allocation: Распределение требований по узлам
  allocation_columns: Узел | Допустимая λ, 10⁻⁹ 1/ч | λ, 10⁻⁹ 1/ч | Требуемая P | P | Вывод
  pass: Изделие удовлетворяет требованиям к надёжности.
  fail: Изделие не удовлетворяет требованиям к надёжности.
  findings: Элементы, работающие вне допустимых режимов
  findings_columns: Элемент | Замечание | Величина | Значение | Предел
  probability_title: Вероятность безотказной работы за {hours} ч
  gamma_life_hours_title: Гамма-процентная наработка до отказа (γ = {gamma} %), ч
  mtbf_hours_title: Средняя наработка до отказа, ч
  fit_title: Интенсивность отказов, 10⁻⁹ 1/ч
  repair_hours_title: Среднее время восстановления, ч
  availability_title: Коэффициент готовности
  technical_use_title: Коэффициент технического использования
  service_life_years_title: Срок службы, лет

  plots: Графики
  record: Сведения о расчёте
  made_with: 'Расчёт выполнен программой relnet {version} по следующим файлам.'
  files: Исходные файлы
  files_columns: Файл | SHA-256
  sources: 'Источники моделей (на языке оригинала):'
  messages: 'Ограничения метода и предупреждения программы (на английском языке):'

words:
  MIL-HDBK-217F Notice 2, part stress: MIL-HDBK-217F Notice 2, с учётом режимов элементов
  MIL-HDBK-217F Notice 2, parts count: MIL-HDBK-217F Notice 2, по числу элементов
  Based on FIDES 2009: на основе FIDES 2009
  Coefficient method (final calculation): коэффициентный (окончательный расчёт)
  Nominal failure rates (preliminary estimate): по номинальным интенсивностям отказов (ориентировочный расчёт)

  Board: Плата
  Board, by its joints: Печатная плата, по числу паек
  Solder joints: Паяные соединения
  Surface-mount joints: Пайки поверхностного монтажа
  Through-hole joints: Пайки в отверстия
  Tracks: Печатные проводники
  Printed board: Печатная плата
  Plated holes: Металлизированные отверстия
  Solder fatigue: Усталость паяных соединений

  environment: Группа условий эксплуатации
  ambient: Температура окружающей среды
  quality: Уровень качества
  soldering: Способ пайки
  handbook: Справочник интенсивностей отказов
  mechanical: Механические воздействия
  humidity: Влажность
  altitude: Высота над уровнем моря
  profile: Профиль эксплуатации
  dormant ratio: Доля интенсивности отказов при хранении
  pi process: Коэффициент качества процессов
  pi ruggedising: Коэффициент защищённости от перегрузок
  pi placement: Коэффициент размещения
  class: Тип элемента
  handbook style: Модель справочника
  base rate: Базовая интенсивность отказов
  factor a: Коэффициент режима a
  factor pi pm: Коэффициент качества изготовления
  load factor: Коэффициент нагрузки
  voltage: Напряжение
  current: Ток
  gate voltage: Напряжение затвора
  reverse voltage: Обратное напряжение
  temperature: Температура
  dissipation: Рассеиваемая мощность
  thermal resistance: Тепловое сопротивление
  voltage ratio: Коэффициент нагрузки по напряжению
  current ratio: Коэффициент нагрузки по току
  power ratio: Коэффициент нагрузки по мощности
  rated voltage: Номинальное напряжение
  rated current: Номинальный ток
  rated power: Номинальная мощность
  max temperature: Предельная температура
  capacitance: Ёмкость
  frequency: Частота
  package: Корпус
  application: Режим работы
  technology: Технология
  contact form: Контактная группа
  load type: Вид нагрузки
  mating rate: Число сочленений в год
  switching rate: Число коммутаций в час
  series resistance: Сопротивление в цепи
  transistor count: Число транзисторов
  gate count: Число вентилей
  pin count: Число выводов
  word width: Разрядность
  memory size: Объём памяти
  temperature of the maker's rate: Температура, для которой дана интенсивность отказов

  commercial: коммерческий
  military: военный
  mixed: смешанный
  machine: машинный
  hand: ручной
  combined: сводный
  laboratory: лабораторные
  stationary: стационарные
  ship: корабельные
  van: автофургонные
  railway: железнодорожные
  aircraft: самолётные
  normal: нормальная
  damp: повышенная
  tropical: тропическая
  continuous: непрерывный
  switching: ключевой
  linear: линейный
  resistive: активная
  parallel: нагруженный резерв
  standby: ненагруженный резерв
  series: последовательное соединение
  overstress: перегрузка
  derating: недостаточный запас
  reversed: обратная полярность
  tolerance: выход за допуск
  electrolytic-life: недостаточный ресурс
  to: …
  and: и ещё
  more: шт.
  V: В
  mV: мВ
  kV: кВ
  A: А
  mA: мА
  µA: мкА
  W: Вт
  mW: мВт
  µW: мкВт
  °C/W: °C/Вт
  Ω: Ом
  pF: пФ
  nF: нФ
  µF: мкФ
  kHz: кГц
  MHz: МГц
  m: м
  h: ч

classes:
  resistor: Резистор
  resistor.array: Резисторная сборка
  potentiometer: Резистор переменный
  thermistor: Терморезистор
  varistor: Варистор
  capacitor: Конденсатор
  capacitor.ceramic: Конденсатор керамический
  capacitor.aluminium: Конденсатор алюминиевый
  capacitor.tantalum: Конденсатор танталовый
  capacitor.film: Конденсатор плёночный
  inductor: Катушка индуктивности
  inductor.ferrite: Ферритовый фильтр
  transformer: Трансформатор
  diode: Диод
  diode.zener: Стабилитрон
  diode.tvs: Ограничитель напряжения
  diode.schottky: Диод Шоттки
  diode.varactor: Варикап
  diode.bridge: Диодный мост
  led: Светодиод
  optocoupler: Оптопара
  transistor: Транзистор
  transistor.bipolar: Транзистор биполярный
  transistor.fet: Транзистор полевой
  thyristor: Тиристор
  ic: Микросхема
  ic.linear: Микросхема аналоговая
  ic.digital: Микросхема цифровая
  ic.processor: Микроконтроллер
  ic.programmable: ПЛИС
  ic.memory: Микросхема памяти
  module: Модуль
  crystal: Резонатор кварцевый
  oscillator: Генератор
  connector: Соединитель
  switch: Переключатель
  relay: Реле
  fuse: Предохранитель
  battery: Батарея
  other: Прочий элемент
  other.antenna: Антенна
  other.microphone: Микрофон
  other.buzzer: Излучатель звука
  other.valve: Электронная лампа
  other.display: Индикатор
  other.filter: Фильтр
  unknown: Тип не определён
