# The backlight's supply, LEDs and control inputs. The pins later tell a driver's supply from the voltage of bare LEDs.

supply-voltage:
  spec: backlight.supply-voltage
  named: ['{supply}', '(?:led|light|bl) (?:power|volt|input)', 'voltage (?:for|of)|^voltage|rated volt|背光电压']
  symbol: 'v(?:led|bl|ddb|in|l)|ledvccs?|blpwr'
  unless: ['{level}', '{control}', '{string}', 'reverse|start|kick']
  preferring: 'driver|converter|input|supply'
  of: backlight
  matches: [LED driver input voltage, Backlight unit > Voltage]
  rejects: [LED forward voltage, LED enable voltage]

led-voltage:
  spec: backlight.led-voltage
  named: ['{string}.*volt', '正向电压']
  symbol: 'vf'
  unless: 'reverse|start|lamp'
  of: backlight
  matches: [Forward voltage, Light bar voltage]
  rejects: [Lamp voltage]

supply-current:
  spec: backlight.supply-current
  named: 'current|电流|電流'
  unless: ['{control}', '{string}', 'rush|reverse']
  of: backlight
  matches: [LED driver current]
  rejects: [LED forward current, LED inrush current]

led-current:
  spec: backlight.led-current
  named: ['{string}.*current', 'current per', '正向电流']
  symbol: 'if'
  unless: 'reverse|peak|pulse|lamp'
  of: backlight
  matches: [Forward current, LED current per string]
  rejects: [Peak forward current]

power:
  spec: backlight.power
  named: 'power|consumption'
  symbol: 'p(?:led|bl|l)'
  unless: 'total'
  of: backlight
  matches: [LED power consumption]
  rejects: [Total power with backlight]

enable-high:
  spec: backlight.enable-high
  named: '{enable}'
  beside: '{high}'
  unless: ['{other-enable}', '{low}']
  matches: [LED enable | High]
  rejects: [LED enable | Low, CABC enable | High, CE_EN input voltage | High]

enable-low:
  spec: backlight.enable-low
  named: '{enable}'
  beside: '{low}'
  unless: ['{other-enable}', 'high']
  matches: [LED enable | Low]
  rejects: [LED enable | High, CE_EN input voltage | Low]

pwm-high:
  spec: backlight.pwm-high
  named: '{dimming}'
  beside: '{high}'
  unless: '{low}'
  matches: [PWM level | High]
  rejects: [PWM level | Low]

pwm-low:
  spec: backlight.pwm-low
  named: '{dimming}'
  beside: '{low}'
  unless: 'high'
  matches: [PWM level | Low]
  rejects: [PWM level | High]

pwm-frequency:
  spec: backlight.pwm-frequency
  named: ['(?:{dimming}|burst|brightness).*freq', 'freq.*(?:pwm|dimm)', 'pwm.*(?:range|input|signal|control)', '调光频率']
  symbol: 'f(?:pwm|dim|blpwm)'
  unless: 'output|switch'
  matches: [Dimming frequency, Frequency | FPWM]
  rejects: [PWM output frequency]

pwm-duty:
  spec: backlight.pwm-duty
  named: ['{dimming}.*(?:duty|ratio)', 'duty.*pwm']
  symbol: 'dpwm'
  matches: [Dimming ratio]
  rejects: [Clock duty]

bare-duty:
  spec: backlight.pwm-duty
  named: '^duty|burst ratio'
  of: backlight
  matches: [Backlight unit > Duty]
  rejects: [Duty]

life:
  spec: backlight.led-life
  named: 'life|寿命'
  unless: 'lamp|touch'
  matches: [Life time]
  rejects: [Lamp life]
