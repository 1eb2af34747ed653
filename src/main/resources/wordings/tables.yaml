# How tables are headed, and the words that stand beside figures.

# With thousands commas, a decimal comma, or neither.
number:
  any: ['[1-9]\d{0,2}(?:,\d{3}){1,3}(?!\d)(?:\.\d{1,9})?', '\d{1,9}(?:[.,]\d{1,9})?']
  matches: ['4,520', 3.3, '0,5']
  rejects: [TBD]

min:
  any: ['min(?:imum|i)?', '最小值?']
  matches: [Min., 最小值]
  rejects: [Max.]

typ:
  any: ['typ(?:ical|e)?|nom(?:inal)?|standard', '典型值?']
  matches: [Typ., Nominal, Standard]
  rejects: [Min.]

max:
  any: ['max(?:imum|i)?', '最大值?']
  matches: [Max., 最大]
  rejects: [Min.]

# The groups are min, typ, max and a unit.
bound-heading:
  whole: true
  any: ['\(?(?:({min})|({typ})|({max}))[.,)]*(?: ?(?:value|\*?[\d.]+\)?|[(\[](.{1,8})[)\]]))?']
  matches: [Min., Typ. value, Max (ms)]
  rejects: [Maximum ratings]

condition-heading:
  whole: true
  any: ['(?:test |measur\w+ )?conditions?.*']
  matches: [Test conditions]
  rejects: [Operating condition]

unit-heading:
  whole: true
  any: ['.*\bunits?\b.*']
  matches: [Unit, Units.]
  rejects: [Uniformity]

# Above two sets of min and max that share each label.
state-heading:
  whole: true
  any: ['(?:operat|storage|non.?operat).{0,16}', 't ?(?:opr?|stg?)']
  matches: [Operating, TSTG]
  rejects: [Symbol]

# Sheets name the quantity in the condition column too.
quantity:
  whole: true
  any: ['(?:white|red|green|blue)\W*[xy]\W*', '[xy]', '.*\b(?:voltage|threshold)\b[^=]*(?:\(.*)?']
  matches: [White x, Input voltage]
  rejects: [Voltage = 3.3 V]

# A limit that is given in terms of another parameter.
formula:
  whole: true
  any:
    - '[\d.]+ ?[*x×+]? ?[a-z]{0,2}v[a-z]{2,4}'
    - '[a-z]{0,2}(?:v[a-z]{2,4}|gnd) ?[-+*x×] ?[\d.]+'
    - '[\d.]+\+[a-z]'
    - 't\w+ ?- ?t\w+'
  matches: [0.7 VDD, VDD+0.3, 1080+A, Tv-Tvd]
  rejects: [3.3 V]

# The groups are min, typ and max. A y that lost its tail in a conversion is a v.
qualifier:
  any: ['(?<![a-z])(?:(min)|(t[yv]p(?!e)|nom)|(max))[a-z]{0,5}\b']
  matches: [300 (Typ.), Max. 370, 350 tvp]
  rejects: [Luminance, Type]

remark-in-value:
  any:
    - '@[^,;)]{0,30}'
    - '\b[a-z]{1,6} ?= ?[\d.]+ ?[a-z°%]*'
    - '\d+ ?-?(?:points?|pts?|p[a-z]?)\b'
    - '\bnote ?\(?[\d,.-]+\)?'
    - '[*※]\d'
    - '^\d\)(?:[ ,]{0,2}\d\)){0,5}$'
  matches: ['300 @ 25 °C', 300 (IL=20mA), '300, 5 points', 300 Note 2, 2), '1), 2)']
  rejects: [300 typ., (2)]

# What may stand before a lone figure.
lead-in:
  whole: true
  any: ['\W*(?:(?:approx|about|total|appr)\w*\W*)?']
  matches: [Approx., '(']
  rejects: [Figure]

undecided:
  any: ['^\W*{tbd}[^\d,/]{0,6}(?:min|typ|max)\w*[.) ,/]*', '^\W*(?:min|typ|max)\w*\W*{tbd}[.) ,/]*']
  matches: ['TBD (typ.), 370 max.', Typ. TBD]
  rejects: [370 max.]

tbd:
  any: ['tbd|t\.b\.d']
  matches: [T.B.D.]
  rejects: [N/A]

# A cell that starts like a value, and so is no label.
value:
  whole: true
  any: ['(?!{rail-as-label})(?:[^\p{L}\d]*|\W*(?:min|typ|max|approx|about)\w*\W*|\W*[whlv]\)? ?[:=]? ?)(?:\d|tbd).*']
  matches: ['-20 to 70', Max. 370, 'W: 165']
  rejects: [Normally white, +3.3V supply voltage]

remark-cell:
  whole: true
  any: ['-+', '\(\d\).*', '\W*note.*']
  matches: ['--', '(1), (2)', Note 3]
  rejects: ['(300)']

bound-in-label:
  any: ['\((?:min|max)\.?\)', '^(?:min|max)(?:imum|\.)? (?=weight|thick|lumin|bright|power)']
  matches: [Weight (max.), Maximum thickness]
  rejects: [Maximum ratings]

rail-as-label:
  any: ['\+?[\d.]{1,4} ?v (?:power|supply)']
  matches: [5 V Power supply voltage]
  rejects: [3.3 V typ.]

operating-heading:
  whole: true
  any: ['operat.*', 't ?op.*']
  matches: [Operating, TOPR]
  rejects: [Non-operating]

# It starts with a number, but the value follows it.
condition-cell:
  whole: true
  any: ['\d+ ?points?.*', '25 ?°c']
  matches: [5 points average, 25 °C]
  rejects: [250]
