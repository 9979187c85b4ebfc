# Catalogue and standard numbers, as regular expressions for one word or for two run together, under the words that
# they imply. They qualify a noun, and name the part where it has none.
screw:
  - din(84|85|316|444|464|571|580|603|653|912|931|933|938|939|960|961|963|964|965|966|6912|6921|7380|7500|798[1-5]|7991|799[5-7])(m\d.*|[a-z])?
  - iso(1207|1580|2009|401[4-8]|4162|4762|704[5-9]|7379|7380|8676|8765|10642|1457\d|1458\d)(m\d.*)?
  - (gb|gbt)(65|67|68|70|818|819|845|578[0-9])(\.\d)?
  - m\d{1,2}([.,]5)?x([4-9]|\d{2,3})(mm)?
setscrew: ['din(55[13]|91[3-6])', 'iso(402[6-9]|4766)', '(gb|gbt)(7[1-57-9]|80)']
threaded rod: ['din97[56]']
nut: ['din(315|439|508|557|562|928|929|93[4-6]|98[0-25]|1587|1804|6330|6334|692[3-7])(m\d.*)?', 'iso(403[2-6]|4161|704[0-2]|1051[12])', '(gb|gbt)(41|889|617\d)(\.\d)?']
washer: ['din(12[5-8]|137|433|436|440|679[6-8]|6916|7349|7980|7989|9021)(m\d.*|[ab])?', 'iso(7089|709[0-4])', '(gb|gbt)(93|95|96|97)(\.\d)?']
shim: ['din988']
circlip: ['din(47[12]|6799)', '(gb|gbt)(89[346])(\.\d)?']
dowel pin: ['din(7|94|147[1-5]|1481|6325|7979)', 'iso(1234|233[89]|2341|873[345]|8752)', '(gb|gbt)(91|117|119|879)(\.\d)?']
parallel key: ['din688[58][ab]?', '(gb|gbt)1096']
blind rivet: ['din(66[01]|7337)', 'iso1598\d|iso1597\d']
disc spring: ['din2093']
shaft seal: ['din3760', 'iso6194', '(gb|gbt)13871']
oring: ['as568[ab]?(\d{3})?', 'din3771', 'iso3601', '(gb|gbt)3452(\.\d)?']
collar: ['din705']
grease nipple: ['din71412']
deepgroove bearing:
  - (s|f|sf)?(6[0-489]\d{1,2}|16\d{3}|[357][23]\d\d)(2?rs[1hr]?|2rz|zz|2z|z|ddu|llu|llb|vv)(c3)?
  - (mr|mf|smr)\d{2,3}(zz|2?rs)?
  - f?r\d{1,3}(zz|2rs)
  - f6[0289]\d
  - din62[58]
  - (gb|gbt)276
bearing: ['(skf|fag|nsk|ntn|timken|koyo|nachi)\d{4,5}[a-z]*', 'krv?\d\d(pp)?']
plain bearing: ['ge\d\d(es|e|c|uk)']
deepgroove: ['6[0234]\d\d(c3)?|6[89][012]\d|61[789][012]\d|7[23]\d\d[a-z]*|6[0289][3-9]|51[12]\d\d']
rollerseries bearing: ['(nu|nj|nup)[2-4]\d{2,3}[a-z]*', '(hk|nki?|rna|axk)\d{4}', 'din(720|5412)', '(gb|gbt)297']
rollerseries: ['(3[02][023]|2[23][0-3])\d\d[a-z]*']
pillowblock: ['uc(p|pa|f|fl|fc|t|fa|fb)[23]\d\d', '(kp|kfl|ufl)0\d{1,2}', '(bk|bf|fk|ff|ek|ef)(10|12|15|17|20|25)', 'snl?[25]\d\d']
deepgroove insert bearing: ['uc[23][01]\d']
linear bearing: ['lm[ekfh]{0,2}\d{1,2}l?(uu|luu)(op|aj)?', 'sc[sv]?\d{1,2}l?uu', '(sbr|tbr)\d\dl?uu', 'rj[4z]?[mj]p?\d*']
linear guide: ['(mgn|mgw|hgr|hgh|hgw|egh|egr|hsr|sbr|tbr)\d{1,2}[a-z]{0,3}(x\d+(mm)?)?']
ballscrew: ['(sfu|sfs|sfe|dfu|rm)(12|16|20|25|32|40)\d\d']
leadscrew: ['tr\d{1,2}x\d.*', 't8x\d.*', 'tr?8']
timing belt: ['[23]?gt[235]?(x?\d+mm)?(?<=\d)|gt[235]|[23]gt', 'htd(\d+m?)?', 'at(5|10|20)', 't2\.5']
vbelt: ['(sp|xp)[zabc]\d{3,4}', '[358]vx?\d{3,4}']
jaw coupling: ['rotex|lovejoy']
worm gearbox: ['nmrv\d{0,3}']
directional valve: ['[34]we(6|10).*', 'cetop\d?']
pneumatic cylinder: ['dsbc|dsnu|dnc|advu|cdq2.*|cq2[ab].*']
cable: ['h0[357](v|rn|z).*', 'olflex|oelflex|liycy|thhn|nym', '\d{1,2}g(0[.,]75|[12][.,]5)']
stepper motor: ['nema(8|11|14|17|23|24|34|42)', '(17|23|34)h[sdem]\d.*', '\d\dbyg.*', '28byj.*']
servo: ['(sg|mg)9\d{1,2}[rs]?', 'ds32\d\d.*', 'dynamixel|feetech']
fan: ['noctua']
pcb:
  - esp(32|8266).*|xbee|mega2560|nrf24.*|teensy.*|nodemcu|nucleo.*|wemos|ramps|duet\d?|odrive|vesc|pixhawk|smoothieboard|stepstick
  - a4988|drv88\d\d|tmc\d{4}|tb6\d{3}|l298n?|dm\d{3}[a-z]?|hx711|pca9685|bts7960|ads1\d{3}
ic: ['(atmega|attiny|stm32|pic1[0268]|msp430|rp20|74hct?|74ls|74lvc|cd40|ne55|max\d|mcp\d|tps\d|uln2|lm\d\d|opa\d|tl0|ft232|ch340|ams11).*']
sensor: ['(mpu|bmp|bme|bno|dht|sht|adxl|acs|ina|mlx|lsm)\d{2,5}[a-z]?', 'vl53.*', 'hcsr04', 'as5\d{3}[a-z]?', 'bltouch', 'kinect|realsense']
temperature sensor: ['pt100{1,2}', 'ds18b20', 'ntc\d*k?', 'tmp3\d']
diode: ['1n\d{4}[a-z]*', 'bat\d\d[a-z]?', 'smbj.*']
transistor: ['npn|pnp', '2n\d{4}[a-z]?', 'bc\d{3}[a-c]?', 'irf[a-z]?\d+[a-z]*', 'bss\d+']
led: ['ws281\d[ab]?', 'neopixel', 'sk6812']
battery: ['18650|21700', 'cr20\d\d', '\d+mah']
connector: ['xt[369]0[a-z]*', 'db(9|15|25)', 'gx1[26]', 'rj1[12]']
psu: ['(lrs|rsp|ndr|hdr|mdr|edr)\d{2,3}', 'meanwell']
inductor: ['\d*[.,]?\d+[uμ]h']
farad: ['\d*[.,]?\d+[pnuμ]f', '(1|10|100|22|220|47|470)[nu]']
ohm: ['\d*[.,]?\d+[km]?(ohms?|ω)', '\d{1,3}k\d?']
awg: ['\d+awg|awg\d+']
pipethread: ['.*\d(m|f)?(npt|nptf|bsp|bspp|bspt|jic)', '(npt|bsp|bspp|bspt).*\d', 'g[1357]/[248]', 'dn\d{2,4}', 'pn(6|10|16|25|40)', 'sch\d+s?', 'cl(150|300|600)', '(150|300|600|3000)lbs?']
smd: ['0402|0603|0805|sot23.*|soic\d*']
shaft support: ['(sk|shf)(8|10|12|16|20)']
screwhead: ['.*\dun\d\d']
inchsize: ['[\d./]{1,5}in']
multipin: ['\d\d?pos']
metricthread: ['m\d{1,2}([.,]5)?', 'm\d\dx[12]([.,]\d+)?']
pg: ['pg\d\d?']
ratio: ['\d{1,3}to1|i\d{1,3}']
lumber: ['[124]x[2468]x\d{2,3}(\.\d+)?']
magnet: ['n(35|42|45|48|50|52)']
section: ['(\d{2,3})(mm)?x\d{2,3}(mm)?x\d([.,]\d+)?(mm)?(?<!x0)', '(20x20|25x25|30x30|40x40|50x50|20x40|40x80|60x60|80x80)(mm)?']
hotrolled: ['s(235|275|355)[a-z]\w*', 'q(235|345)[ab]?']
profile: ['(ipe|he[abm]|up[ne]|ipn|unp)\d{2,3}', '(hss|rhs|chs)\d+x\d+(x[\d./]+)?', 'w\d\d?x\d\d', 'l\d\dx\d\dx\d\d?']
extrusion: ['(2020|2040|2060|2080|3030|3060|4040|4080)x\d{2,4}(mm)?', 'hfs[b]?[568].*']
lowvoltage hasrating: ['(3[.,]3|3|5|6|9|12|24|36|48)v(dc)?']
hasrating: ['\d*[.,]?\d+(v|vac|vdc|w|kw|hp|kva|va|rpm|gpm|lpm|cfm|hz|amps?|ah)', '\d{1,3}a']
