# What tells a driver's supply from bare LEDs, and how the LEDs are arranged.

driver:
  any: ['driver|converter|inverter']
  matches: [LED driver input]
  rejects: [LED driving current]

lamp:
  any: ['lamp (?:current|voltage)', '\bccf[lt]\b']
  matches: [Lamp current, CCFL]
  rejects: [Clamp]

supplied:
  any: ['driv|verter|supply|input|power']
  matches: [LED input voltage]
  rejects: [LED voltage]

rail:
  any: ['\bv_?(?:led|bl|in|cc|dd)']
  matches: [VLED]
  rejects: [VF]

per-led:
  any: ['\b(?:one|per|each|single|1) ?(?:led|chip|ea\b)', '/ ?(?:led|chip|pcs|ea)\b', '单颗|單顆|每颗']
  matches: [For each LED, 3.2 V/LED, mA/pcs]
  rejects: [21 LEDs, LED current]

# The LEDs of a string all carry the same current.
per-string:
  any:
    - '{per-led}'
    - '\b(?:one|per|each|single) ?(?:string|chain|channel|line|circuit|(?:input )?pin)'
    - '/ ?(?:strings?|ch|line)\b'
    - '(?:string|channel) current|每串|每路'
  matches: [Current per string, LED string current, mA/ch]
  rejects: [Light bar current]

of-all:
  any: ['\btotal\b|\ball\b', '(?:module|bar|array) (?:power supply )?current']
  matches: [Total LED, LED module current]
  rejects: [Forward current]

one-input:
  any: ['\b(?:input|bar|block) ?[1a]\b']
  matches: ['Forward current, LED input 1']
  rejects: [Input 12 V]

range:
  any: ['\(?{tables.number}\)?(?: ?(?:~|-|±) ?{tables.number})?']
  matches: [14-17, '(20)']
  rejects: [TBD]

# A capital I is often typed as a small l.
current-in-words:
  any:
    - '(?:\b[il] ?_?(?:f|l|led|bl) ?[=:] ?|(?:led|backlight|forward|constant) current\D{0,14}|\bleds?\b.{0,12}\d ?v ?[/,] ?)({range} ?ma\b)'
  matches: [If=40mA, ILED = 18.5 mA, 'LED current IL : 120mA', 18 white LEDs 9.6V/120mA]
  rejects: [IDD = 40 mA, IL=5.0mArms]

voltage-in-words:
  any: ['(?:\bv ?_?f ?[=:] ?|\bleds?\b\D{0,8}(?=[\d.]+ ?v ?[/,] ?\d+ ?ma))({range} ?v\b)']
  matches: [Vf=14-17V, 18 white LEDs 9.6V/120mA]
  rejects: [VDD=3.3V]

count:
  any: ['(?<![\d.])(\d{1,3})(?![\d.]\d)']
  matches: [12]
  rejects: [3.3]

leds:
  any: ['(?:(?:pcs|ea|pieces?|chips?|lamps?|white|leds?|packages?)\b[ -]*){1,3}']
  matches: [chip-white LEDs, pcs]
  rejects: [lanes]

in-series:
  any:
    - '{count}[ -]?{leds}(?:in )?seri(?:es|al)\b'
    - '{count} ?(?:in )?seri(?:es|al)\W{0,3}(?:and |[x×] ?)?(?=\d{1,2} ?(?:in )?para)'
    - '\b{count} ?s ?[x×*]? ?\d{1,2} ?p\b'
    - '{count} ?串'
    - 'led string ?: ?{count} led|{count} ?{leds}(?:per|/|in each) ?string'
  matches: ['5 LED Serial, 2 LED Parallel', 3 series x 7 parallel, 3S7P, 3串7并, 'One LED string: 8 LED packages']
  rejects: [Pin 3 serial data, 2 s pause]

in-parallel:
  any:
    - '{count}[ -]?(?:{leds}|strings? |chains? )(?:in )?parallel'
    - 'seri(?:es|al)\W{0,3}(?:and |[x×] ?)?{count} ?(?:in )?para'
    - '(?:chips?|leds?) series ?[x×*] ?{count}'
    - '\b\d{1,2} ?s ?[x×*]? ?{count} ?p\b'
    - '{count} ?[并並]'
    - '(?<![-.\d] |[-.]){count} (?:led )?strings\b|array ?: ?{count} led string'
  matches: [2 LED parallel, 6pcs serial*4parallel, 3-chip series x 10, 3S7P, 7并, The bar has 6 strings]
  rejects: [24 parallel data lines, 3.2 LED strings]

count-or-one:
  any: ['{count}', '(one|single)']
  matches: [12, single]
  rejects: [3.3]

# The condition of an LED figure is about LEDs, so it need not name them.
in-series-in-a-condition:
  any: ['{in-series}', '{count-or-one} ?{leds}?(?:in )?seri(?:es|al)']
  matches: [3S9P, 'One LED, 7 in series', 7LEDs serial, Single LED in series]
  rejects: [3.3 serial]

in-parallel-in-a-condition:
  any:
    - '(?!(?<=per |for )\d+ (?:led )?strings){in-parallel}(?!\d* ?ma)'
    - '{count-or-one} ?(?:(?:strings?|chains?|leds?) )?(?:in )?parallel'
    - '(?<!per |for ){count} (?:strings|chains)'
    - 'total\W+(one|single) string'
  matches: [For 3S9P, 9 in parallel, 4 chains, 'Total, one string']
  rejects: [Per 2 strings, For 2 chains, One string, 3 LEDs series x 20 mA]

count-label:
  any: ['(?:number|no\.|qty\.?) of (?:white )?leds?|leds? (?:quantity|q''?ty|numbers?|count)']
  matches: [Number of LED, LED Quantity]
  rejects: [Number of pixels]

# In series times in parallel, in either order.
product:
  any:
    - '(?:{count-label}|led circuit\D{0,12})\D{0,12}{count} ?[x×*] ?{count}'
    - '{count} ?[x×*] ?{count} ?= ?\d{1,3} ?(?:pcs )?leds?'
  matches: [Number of LED 3*7, 3 x 6 = 18 LED]
  rejects: [800 x 480]

of-a-string:
  any: [' (?:in )?seri', ' ?(?:per|/|in each) ?string']
  matches: [LEDs in series, LEDs/string]
  rejects: [LEDs in all]

total:
  any:
    - '{count-label}(?: ?[★*]\d)?\D{0,14}{count}'
    - '(?<![-=.]|\d ){count}[ -]?(?:(?:pcs|pieces?|chips?|lamps?)[ -]+)?(?:white|w)[ -](?:leds?|chips)\b(?!{of-a-string})'
    - '(?<![-=.]|\d ){count} ?(?:pcs )?leds\b(?!{of-a-string})'
    - 'with {count} ?led\b'
  matches: [LED quantity 21 pcs, 14 white LEDs, 10 chip-white LEDs, 'Edge-lit, with 18LED']
  rejects: [3.2 LED converter, 5 LEDs in series, 8 LEDs per string]

one-string:
  any: ['connection\D{0,14}seri(?:es|al)\b(?! ?/)']
  matches: [Connection mode Serial]
  rejects: [Connection mode Serial/Parallel]

current-as-product:
  any: ['(?<![\d.])(\d{2}) ?(?:ma)? ?[*x×] ?(\d{1,2})(?![\d.)])']
  matches: [20*6, 20mA x 7]
  rejects: [20 *1)]
