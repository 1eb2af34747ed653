# Specs that are words, and figures that stand in a sentence or in the conditions of a test.

arrangement:
  loose: true
  any: ['(?:pixel|colou?r|dot) (?:pixel )?(?:arrange|config|format|layout)']
  matches: [Colour configuration]
  rejects: [Pin configuration]

mode-label:
  loose: true
  any: ['(?:display|transmissive|lcd) (?:operating |operation )?mode', 'base colou?r|lcd type']
  matches: [Display operating mode]
  rejects: [Sleep mode]

colours:
  loose: true
  any: ['(?:support|display|number of) colou?r', '^colou?rs?$', 'colou?r (?:number|depth)']
  matches: [Number of colors]
  rejects: [Colour gamut]

colour-count:
  loose: true
  any: ['\d[\d.,]{2}|\d ?-?(?:[km]|bit|colou?r|gr[ae]y|[万色])', 'full|true|mono|million']
  matches: [16.7M, 65K, 8 bit, Full color]
  rejects: [Data Signal, 12]

surface:
  loose: true
  any: ['surface(?: treat|$)', 'polari[sz]er (?:type|surface)']
  matches: [Surface treatment]
  rejects: [Surface luminance]

touch:
  loose: true
  any: ['^touch (?:panel|screen|type|sensor|technology)$']
  matches: [Touch screen]
  rejects: [Touch panel supply]

compliance:
  loose: true
  any: ['rohs']
  matches: [RoHS]
  rejects: [Rows]

colour-depth:
  any: ['\b(6|8|10)[ -]?bit']
  matches: [16.7M (8-bit)]
  rejects: [18 bit]

clock-limit:
  any: ['max\w* (?:clock|dclk) freq.*[<=≤≦] ?({tables.number}) ?mhz']
  matches: [The maximum clock frequency = 80 MHz]
  rejects: [Clock frequency 70 MHz]

mtbf:
  any: ['mtbf.{0,40}?({tables.number}) ?h']
  matches: ['MTBF is 50,000 hours']
  rejects: [MTBF is not stated]

de-only:
  any: ['\bde\b.{0,16}(?:only mode|mode only)']
  matches: [It runs in DE only mode]
  rejects: [DE mode or SYNC mode]

lvds-mapping:
  any: ['\b(jeida|vesa)\W+(?:data |lvds )?(?:format|mapping|mode)']
  matches: [JEIDA data format]
  rejects: [VESA standard]

display-mode:
  any: ['normal|trans|reflect|negative|positive|black|white|常[黑白]', '\b(?:a?hva|[mp]?va|ips|tn|a?ffs|ads|pls|sft)\b']
  matches: [Normally black, IPS]
  rejects: [TFT]

interface:
  any: ['interface|i/f|接口', 'input (?:signal|data)|signal system']
  matches: [Signal I/F]
  rejects: [Input voltage]

lanes:
  any: ['\b(\d\d?|one|two|four)[ -]?(?:data )?lanes?\b(?! ?\d)']
  matches: ['eDP, 2 lanes', Four data lanes]
  rejects: [Pin 3 Lane 1]

channels:
  any: ['\b([124]|one|two|single|dual)[ -]?(?:ch\b|channel|port|link|pixels? ?(?:/|per) ?clock)']
  matches: [Dual channel LVDS, 2 pixels per clock]
  rejects: [2 chips]

edp-version:
  any: ['\bedp ?\(?(?:v|ver\.?|version|rev\.?)? ?(1\.[1-5][ab]?)\b']
  matches: [eDP 1.4a]
  rejects: [eDP 1.62 Gbps]

link-rate:
  any: ['(1\.62|2\.16|2\.43|2\.7|3\.24|4\.32|5\.4|8\.1) ?g(?:bps|b/s|bit)']
  matches: ['HBR2, 5.4 Gbps']
  rejects: [2.7 V]

acceleration:
  any: ['({tables.number}) ?g(?:rms)?\b(?![*2/])']
  matches: [1.5 Grms, '220 G, 2 ms']
  rejects: [0.01 g2/Hz]

esd-contact:
  any: ['contact(?:(?!air).){0,40}?({tables.number}) ?kv']
  matches: ['Contact: ±8 kV']
  rejects: [Contact and air 15 kV]

esd-air:
  any: ['\bair(?:(?!contact).){0,40}?({tables.number}) ?kv']
  matches: ['Air: ±15 kV']
  rejects: ['Air, then contact 8 kV']

packed:
  any: ['(?i)pack|carton|box']
  matches: [Vibration in the carton]
  rejects: [Vibration]

stripes:
  whole: true
  any: ['\D*(?:stri|delta|r.?g.?b)\D*']
  matches: [RGB vertical stripe]
  rejects: [800 x RGB x 480]

dithered:
  any: ['frc|dither']
  matches: [6 bit + Hi-FRC]
  rejects: [8 bit]

complies:
  any: ['rohs|compl[iy]|conform|halogen|\breach\b', '^(?:yes|no|ok|pass)\W*$', '符合']
  matches: [RoHS compliance, Yes]
  rejects: [4 GND, Sheet 1/1]
