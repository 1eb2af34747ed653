# Parts of a parameter's label, which the wordings in specs/ are built from.

supply:
  loose: true
  any:
    - '(?:power|supply|input|operat\w+|logic|digital|driv\w+|lcd|system).*volt'
    - 'voltage.*(?:supply|logic|digital)'
    - 'power (?:supply|input|for)|supply for|(?:logic|digital) (?:power|supply)'
    - '电源电压|工作电压|供电电压|電源電[壓圧]'
  matches: [Operating voltage, Voltage for logic, Power for analog circuit, 电源电压]
  rejects: [Power consumption]

logic-symbol:
  any: ['(?:lcd|d|p)?v(?:dd|cc)(?:s|d|in|lcd|\d\d?|3v3)?', 'vlcd|vci', 'v(?:dd|cc)-(?:vss|gnd)']
  matches: [LCDVCC, VDD33, VCI]
  rejects: [VGH]

# A voltage of a signal, which is not a supply's.
level:
  loose: true
  any:
    - '\bhigh|\blow|\bhi\b|level|thresh|\bv[io][hl]\b|(?<!b)\W[hl]\W'
    - 'differ|common|output|signal(?! proc)|swing'
    - 'ripple|rush|noise|\bdip\b'
  matches: [Input high voltage, Input "L" voltage, Permissible ripple]
  rejects: [Supply for signal processing, Voltage of B/L unit]

other-rail:
  loose: true
  any:
    - 'gate|tft o|gamma|negative|positive'
    - '\bv (?:g[hl]|com|s[pn]|ee|gg|edid)|\ba v(?:dd|ee|cc)'
    - 'edid|hpd|lvds|mipi|otp|mtp'
  matches: [Gate on voltage, Power voltage AVDD, EDID supply]
  rejects: [Power voltage DVDD]

interface-rail:
  loose: true
  any: ['io v(?:cc|dd)', 'v(?:dd|cc) io?\b', 'i/o|interface']
  matches: [IOVCC, VDD_IO, Supply for I/O]
  rejects: [VDD in]

control:
  loose: true
  any: ['pwm|dim|adj', 'enable|\ben\b|_en|on ?/ ?off|control']
  matches: [LED_EN voltage, ON/OFF voltage, Dimming level]
  rejects: [LED supply when lit]

# Of the LEDs themselves, and not of their driver.
string:
  loose: true
  any: ['forward|\bv f\b|\bi f\b', 'string|\bbar\b|array|total volt|lamp', 'chip|per led|each']
  matches: [Forward voltage, Light bar current, Current per LED]
  rejects: [Driver input voltage]

high:
  loose: true
  any: ['high|\bhi\b|\bv?ih\b|\Wh\W', '\bon\b(?! ?/)']
  matches: [High level, Backlight on, VIH]
  rejects: [On/off control]

low:
  loose: true
  any: ['low|\bv?il\b|(?<!b)\Wl\W', '(?<!/\s?)\boff\b|disable']
  matches: [Low level, Backlight off]
  rejects: [On/off control, B/L control]

# Inputs that switch something other than the backlight on.
other-enable:
  loose: true
  any: ['pwm|cabc|dcr|dbc|bist|self.?test', '\bce.?en|colou?r']
  matches: [CABC_EN, CE_EN, Color engine enable, BIST_EN]
  rejects: [LED_EN, Luminance enable]

enable:
  loose: true
  any: ['enable|\ben\b|_en\b', 'on ?/ ?off|bl on|backlight o(?:n|ff)']
  matches: [LED_EN, BL_ON, On/off control]
  rejects: [Energy]

dimming:
  any: ['pwm|dimming|\bdim\b|adj']
  matches: [PWM input, DIM]
  rejects: [Dimension]

operating:
  any: ['(?<!non.?)operat|working|\bop\b', '工作|操作|動作']
  matches: [Operating temperature, Working humidity]
  rejects: [Non-operating temperature]

storage:
  loose: true
  any: ['storage|\bstor|non operat', '储存|存储|儲存|保存']
  matches: [Storage temperature, Non-operating]
  rejects: [Operating temperature]

temperature:
  any: ['temp', '温度|溫度']
  matches: [Temp., 工作温度]
  rejects: [Humidity]

test:
  any: ['\btest|shock|cycl', '\bhigh|\blow\b']
  matches: [High temperature storage, Thermal shock]
  rejects: [Storage temperature]

uniformity:
  any: ['uniform|variation|distribution|homogen', '均匀|均勻']
  matches: [Luminance uniformity, White variation]
  rejects: [Luminance]

angle:
  loose: true
  any: ['view\w* a|\bangle', '视角|視角']
  matches: [Viewing angle]
  rejects: [Rectangle]

# Under a merged cell that was lost, only the direction is left.
angle-or-direction:
  any: ['{angle}', '^(?:hor|ver|left|right|up|down|top|bottom)', '^[θφψ]']
  matches: [Viewing angle, Left, θL]
  rejects: [Setup time]

no-angle:
  loose: true
  any: ['response|time|contrast ratio|period|blank|lumin', '^[θφψ] = [\d°]+$']
  matches: [Horizontal period, θ = 0°]
  rejects: [Horizontal]

porch-or-pulse:
  loose: true
  any: ['porch|pulse|width|set ?up|hold|start|position']
  matches: [Back porch, Setup time]
  rejects: [Period]

active:
  loose: true
  any: ['active|valid|address|resolution', 'display (?:area|period|term|time|size)']
  matches: [Display period, Valid data]
  rejects: [Total period]

horizontal:
  any: ['horizontal', '\bh(?:\W|sync|sd?\b)']
  matches: [Horizontal period, HS period, H-total]
  rejects: [Hold time]

vertical:
  any: ['vertical', '\bv(?:\W|sync|sd?\b)']
  matches: [Vertical period, VS period]
  rejects: [Valid data]

of-a-line:
  loose: true
  any: ['{horizontal}', 'one line']
  matches: [One line scanning period]
  rejects: [Frame period]

of-a-frame:
  loose: true
  any: ['{vertical}', 'one frame|^frame|field']
  matches: [Frame period]
  rejects: [One line scanning period]

horizontal-porch:
  any: ['{horizontal}', '\bt?w?h(?:[fbp]p?|pw|sw?)?\b']
  matches: [Front porch tHFP]
  rejects: [Front porch tVFP]

vertical-porch:
  any: ['{vertical}', '\bt?w?v(?:[fbp]p?|pw|sw?)?\b']
  matches: [Front porch tVFP]
  rejects: [Front porch tHFP]

not-horizontal:
  loose: true
  any: ['vertical|\bv ?sync|\bt ?v']
  matches: [Period Tv]
  rejects: [Period Th]

not-vertical:
  loose: true
  any: ['horizontal|\bh ?sync|\bt ?h(?!e)']
  matches: [Period Th]
  rejects: [The frame period]

sync-pulse:
  loose: true
  any: ['pulse|sync\w* width|width active|synchronization']
  matches: [HS pulse width, Hsync width]
  rejects: [Hsync period]

# The part of the module that a row is about.

of-touch:
  any: ['touch|\b[cr]?tp\b', '\bv?tsp(?<!ture tsp)']
  matches: [CTP supply, TSP voltage]
  rejects: [Storage temperature TSP]

of-backlight:
  any:
    - '(?<![a-z])[vipf]?(?:led|blu?)(?![a-z]{3})'
    - 'back[ -]?light|\bb/l|light[ -]?bar|lamp|背光'
    - 'converter|inverter|forward|\bvddb'
  matches: [VLED, BL_PWR, Converter input]
  rejects: [Black pattern, Enabled]

of-logic:
  any: ['\b(?:lcd|logic|panel|tft|cell|digital|[vip](?:dd|cc))']
  matches: [LCD supply, IDD]
  rejects: [LED supply]

without-backlight:
  any: ['(?:without|w/o|exclud\w+|except) (?:the )?(?:led|back|b/?l)']
  matches: [Power without backlight, Current (w/o LED)]
  rejects: [Power with backlight]

# Rows that are understood only together with others.

both-edges:
  any: ['\+|total|ris.*fall', 'g(?:ray)?[ -]?(?:to|t|2)[ -]?g']
  matches: [Tr + Tf, Gray to gray]
  rejects: [Rising]

one-edge:
  any: ['\bris|\bfall|decay', '\b[tτ] ?(?:r|f|d|on|off)\b']
  matches: [Rising, Toff]
  rejects: [Response time]

chromaticity:
  any: ['chromatic|coordinate|\bcie\b|white']
  matches: [Colour coordinates]
  rejects: [Contrast]

power-of-one-part:
  any: ['consumption\W+(?:logic|panel|cell|led|back|b/?l|p(?:d|bl))']
  matches: [Power consumption (logic)]
  rejects: [Power consumption 4.5 W]

# A heading over a clock that is not the pixels'.
other-port:
  any: ['\bspi\b|i2c|iic|serial (?:interface|comm)|[34].(?:wire|line)', 'mcu|mpu|8080', 'mipi|dsi|high.speed|d-phy']
  matches: [3-wire serial interface, High speed mode]
  rejects: [RGB input timing]

# A row that names a supply's pin, but gives something else than its voltage.
no-supply:
  any: ['(?<!gate ){level}(?! gate)', '{control}', 'reverse|forward|sleep|stand', 'v\w+ ?- ?v(?!ss)']
  matches: [Ripple of VDD, VGH-VGL]
  rejects: [Gate high voltage VGH, VDD-VSS]

current-in-remark:
  any: ['\bmax\w*\W{0,3}({tables.number}) ?(m?a)\b']
  matches: [3.0 3.3 3.6 V Max 1.3A]
  rejects: [3.6 V max.]

other-gamut:
  any: ['s ?rgb|adobe|\bdci|\bp3\b', '\b(?:bt|rec)\W{0,2}(?:709|2020)|\bebu\b']
  matches: [Adobe RGB, DCI-P3, Rec. 709]
  rejects: [NTSC, CIE 1931]

room-temperature:
  any: ['(?<![-\d])25 ?°c']
  matches: [Ta = 25 °C]
  rejects: [Ta = -25 °C, 125 °C]

# By its words and by its symbol, so that a unit of current beside it is a misprint.
only-a-voltage:
  any: ['^(?!.*(?:current|rush|\bi)).*voltage.*\bv\w*$']
  matches: [Forward voltage Vf]
  rejects: ['Supply voltage, current IDD', Supply voltage]

# Of a current or a power. A capital I is often typed as a small l.
load-symbol:
  whole: true
  any: ['[ilp][a-z0-9]{1,7}']
  matches: [IDD, lcc, PLCD]
  rejects: [Mosaic]

rising:
  any: ['\bris', '\b[tτ] ?(?:r|on)\b']
  matches: [Rising, Ton]
  rejects: [Falling Tf]
