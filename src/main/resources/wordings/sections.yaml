# Headings, by what their sections are about. One heading may have several topics.

absolute:
  any: ['absolute', 'max(?:imum|\.)? ratings?', 'limiting values', '极限|極限|最大额定|絶対最大']
  matches: [Absolute Maximum Ratings, Max. ratings, Limiting values, 极限参数]
  rejects: [Electrical characteristics]

general:
  any:
    - 'general(?! prec)'
    - 'overview|features?\b|outline|summary|basic (?:spec|info)'
    - '(?:display|product) (?:char|spec)\w+$'
    - '基本|概述'
  matches: [General Description, Features, Basic specifications, Display Characteristics]
  rejects: [General Precautions]

mechanical:
  any: ['mechanical', 'physical', 'dimension', '机械']
  matches: [Mechanical Specifications, Physical information]
  rejects: [Optical Specifications]

# The whole heading or caption of the module's drawing.
outline-drawing:
  any:
    - '^(?:(?:appendix|fig(?:ure)?)\b\W{0,3})?[\d .、-]{0,8}(?:(?:lc[dm]|module) )?(?:(?:mechanical|outline|external) ){1,2}(?:drawing|dimension)s?(?: ?\([^()]{1,20}\))?$'
    - '^[\d .、-]{0,8}(?:外形|结构|結構)(?:尺寸)?[图圖]纸?$'
  matches: [7. Mechanical Drawing, Appendix. Outline drawing, Fig. 3 Outline dimensions, 2、External dimensions, 外形图]
  rejects: [Refer to the mechanical drawing, 8. Package drawing, Outline dimensions 165 x 100]

electrical:
  any:
    - 'electrical|electronics|\bdc char|recommended|power spec'
    - 'operati\w+ (?:cond|spec|range)'
    - '电气|電氣'
  matches: [DC Characteristics, Typical Operation Conditions, Recommended values]
  rejects: [AC Characteristics, Operating precautions]

optical:
  any: ['optic', '光学|光學']
  matches: [Electro-optical characteristics, Optics]
  rejects: [Options]

timing:
  any: ['timing', '\bac char', '时序']
  matches: [Interface Timing, AC Characteristics]
  rejects: [DC Characteristics]

sequence:
  any: ['sequenc', 'power[ -]*(?:on|up|timing)\b', '上电|上電']
  matches: [Power ON/OFF Sequence, Power-up]
  rejects: [Power consumption]

pins:
  any: ['\bpins?\b|pinout|terminal|connect(?:or|ion)', 'interface (?:desc|def|sig|pin)', '接口|引脚']
  matches: [Pin Assignment, Interface Connections, Input terminals, Interface description]
  rejects: [Interface timing, Shipping]

reliability:
  any: ['reliab', 'environment\w* test', '(?:vibration|shock)(?: test|$)', '可靠性|信賴']
  matches: [Reliability Test, Environmental tests, Vibration]
  rejects: [Environment absolute ratings]

packing:
  any: ['pack(?:ing|ag)', 'carton|pallet|shipping|delivery', '包装|包裝']
  matches: [Packing form, Shipping Label]
  rejects: [Backlight]

revisions:
  any: ['revisions?\b', 'revised? (?:record|hist)', 'history', 'change (?:log|record)', '修订']
  matches: [Record of Revision, Change log]
  rejects: [Reverse scan]

inspection:
  any: ['inspection|cosmetic|defect|quality|criteri|appearance', '检验']
  matches: [Incoming inspection standards, Quality assurance]
  rejects: [Specifications]

precautions:
  any: ['caution|handling|warranty|safety', '注意']
  matches: [Handling Precautions, Safety]
  rejects: [Test conditions]

edid:
  any: ['edid', 'display identification']
  matches: [EDID table, Extended Display Identification Data]
  rejects: [Product identification]

backlight:
  any: ['back[ -]?light', '\bled\b|\bblu\b|\bb/l\b', 'converter|inverter', '\blamp|ccf[lt]', '背光']
  matches: [Back-light Unit, LED converter specification, B/L]
  rejects: [Blue, Controlled items]

# A heading that names the display as well is not about the touch panel alone.
touch:
  any: ['^(?!.*(?:lcd|lcm|tft|display|with)).*(?:touch|\b[cr]?tp\b|pcap|触摸)']
  matches: [Touch panel characteristics, CTP pin assignment]
  rejects: [TFT LCD with touch panel]

# What tells a heading from other lines.

caption:
  whole: true
  any: ['\W*table[ .]*\d.{3,70}']
  matches: [Table 3. Backlight unit]
  rejects: [Table of contents]

titled-column:
  whole: true
  any: ['(?:items?|parameters?) of .*']
  matches: [Items of the backlight]
  rejects: [Items]

last-word:
  any:
    - 'ratings?|chara\w+|spec(?:if\w+|s)?|parameters|requirements|conditions?|data'
    - 'information|descriptions?|definitions?|features|outline|summary|overview'
    - 'revisions?|history|records?|tests?|packing|precautions?'
    - 'assignments?|interface|connections?|pinout|configuration|sequence|timings?'
    - 'unit|module|panel|lcd|light|verter|optics|dimensions?|section|table|edid'
    - '\p{IsHan}'
  matches: [Characteristics, Backlight]
  rejects: [Voltage]

title-ending:
  any: ['{last-word}(?: ?\([^()]*\))?\W*$']
  matches: [Absolute ratings (Ta = 25 °C)]
  rejects: [Ratings of the supply]

sentence:
  any:
    - '\b(?:is|are|be|shall|should|must|may|please|do not|when|if)\b'
    - '\b(?:definition|refer|see|fig|figure)\b'
    - '\bnotes?\b(?!$)|^\W*note'
    - '^\(\p{L}{2}'
  matches: [The module must be grounded, 'Note 1: timing']
  rejects: [General notes]

# A title that is printed as a table's first row.
boxed-title:
  whole: true
  any: ['(?:(?:revision history|records? of revisions?) ?){1,2}']
  matches: [Record of Revisions]
  rejects: [Revision]

# A number of things, which is no chapter's number.
count:
  any: ['\d+ (?:points?|o.? ?clock|bits?|lanes?|ch|channels?|pins?|leds?|times?|hours?|pcs|inch|[a-z]{1,2})\b']
  matches: [5 points average, 2 lanes]
  rejects: [5 Packing]

scope:
  any: ['\(?\bnotes? ?\d[\d, ]*\)?', '\([^()]*=[^()]*\)']
  matches: [Ratings (Note 1), Optics (Ta = 25 °C)]
  rejects: [Ratings (module)]

# Such a subsection ends the absolute ratings that its chapter is named for.
in-operation:
  any: ['operati|recommend|characteristic|driving cond|consumption']
  matches: [Typical operation conditions]
  rejects: [Backlight unit]

# Such a title has no topic, but ends the part before it.
of-the-glass:
  any: ['lcd|tft']
  matches: [TFT LCD module]
  rejects: [Backlight unit]

still-ratings:
  any: ['rating|environment']
  matches: [Environmental conditions]
  rejects: [Electrical characteristics]
