# German, without accents. These words are also found inside compounds: "Schrittmotorhalter".
accelerometer: beschleunigungssensor
accumulator: hydrospeicher, druckspeicher, blasenspeicher, membranspeicher, kolbenspeicher
actuator: stellantrieb, aktor, aktuator
adhesive: kleber, klebstoff, schraubensicherung, dichtmasse
agitator: ruhrer, ruehrer, ruhrwerk, mischer
air: luft, druckluft
amplifier: verstarker
and: und
angle: winkelstahl, winkelprofil
arm: ausleger
auger: extruderschnecke, forderschnecke
axle: achse
back: hinten
backup ring: stutzring
ball: kugel
ballscrew: kugelgewindetrieb, kugelgewindespindel, kugelumlaufspindel
bar: flachstahl, rundstahl, vierkant, leiste, flacheisen, rundmaterial, flachmaterial
base: sockel, boden, unterteil, fundament
battery: batterie, akku, akkumulator
beam: trager, traeger, balken, traverse, strebe
bearing housing: lagerbock
bearing: lager, walzlager
bellows: balg, kompensator
belt: riemen, gurt
block: klotz, bock
blower: geblase, geblaese, ventilator
bonnet: ventiloberteil
bottom: unten
box: kasten, kiste, schrank
bracket: winkel, konsole, lasche, bugel, befestigung, verbinder
brake: bremse
breaker: schutzschalter, sicherungsautomat, leistungsschalter
breather: entlufter, belufter, entluftungsschraube, beluftungsschraube
brush: burste
busbar: sammelschiene, stromschiene
bushing: buchse
butterfly valve: absperrklappe
buzzer: summer, hupe
cable chain: energiekette, schleppkette, kabelkette
cable gland: kabelverschraubung, kabeldurchfuhrung
cable: kabel, leitung, litze, draht
cam: nocken
camera: kamera
cap: kappe
capacitor: kondensator, elko
cardan: kardan
carriage: schlitten, wagen
carrier: mitnehmer
chain: kette
charger: ladegerat
check valve: ruckschlagklappe
check: ruckschlag, rueckschlag
chuck: spannfutter
circlip: sicherungsring, sprengring, seegerring, sicherungsscheibe
clamp: schelle, klemmstuck, klammer
clutch: schaltkupplung, rutschkupplung
collar: stellring, klemmring
compression spring: druckfeder
compressor: kompressor, verdichter
cone: kegel
connector: stecker, steckverbinder, steckdose, stiftleiste, buchsenleiste, hohlbuchse, einbaubuchse, kupplungsdose
conrod: pleuel, pleuelstange
contactor: schuetz
control: regel, steuer
controller: steuerung, regler
conveyor: forderband
coolant: kuhlmittel
cooler: kuhler, kuehler
cost: kosten
coupling: kupplung
cover: deckel, abdeckung, haube, verkleidung, blende, abdeckring
crankshaft: kurbelwelle
cutting ring: schneidring
cylinder: zylinder
deepgroove: rillen
diaphragm: membran
dinrail: hutschiene, tragschiene
directional: wege
disc spring: tellerfeder
display: anzeige, bildschirm
document: anleitung, zeichnung
door: klappe, tuer
dowel pin: passstift, zylinderstift, spannstift, kerbstift, spannhulse
drain plug: ablassschraube
driver: treiber, endstufe
dryer: trockner
duct: kanal
elbow: bogen, krummer, kniestuck
encoder: drehgeber, inkrementalgeber
endstop: endschalter, grenztaster
estop: not aus, notaus, not halt, nothalt
extension spring: zugfeder
fan wheel: lufterrad
fan: lufter, luefter
ferrule: aderendhulse, kabelschuh
filter: filter
fitting: verschraubung, muffe, tulle, reduzierstuck, verschlussschraube, blindstopfen, stutzen
fixation: fixierung
flange: flansch
flow: durchfluss, stromungs
flowmeter: durchflussmesser
flywheel: schwungrad
foot: fuss
for: fur, fuer, zu, zum, zur, ohne, zwischen
frame: rahmen, gestell
front: vorne
fuse: sicherung
gas spring: gasfeder, gasdruckfeder, dampfer
gasket: flachdichtung
gear rack: zahnstange
gear: zahnrad, zahnrader, stirnrad, kegelrad, schneckenrad, hohlrad, sonnenrad, planetenrad
gearbox: getriebe
gearmotor: getriebemotor
gland: stopfbuchse, stopfbuchsbrille
grease: fett, schmierstoff
gripper: greifer
guard: schutzblech, schutzgitter, gitter, schutz, schutzhaube
guide: fuhrung, fuehrung
handle: griff, knauf, knopf
handwheel: handrad
heat exchanger: warmetauscher, waermetauscher, warmeubertrager
heater: heizung, heizpatrone, heizelement, heizstab, heizband, heizbett, heizmanschette
heatshrink: schrumpfschlauch
heatsink: kuhlkorper
hinge: scharnier
hmi: bedienpanel, bediengerat
holder: halter, halterung, aufnahme
hopper: trichter
hose clamp: schlauchschelle, schlauchklemme
hose: schlauch
housing: gehause, gehaeuse
hub: nabe
hydraulic power unit: hydraulikaggregat
hydraulic: hydraulik
idler: umlenkrolle, spannrolle, umlenkung, riemenspanner
impeller: laufrad
inductor: spule, drossel
insert: einsatz
island: insel
label: schild, aufkleber, etikett
lamp: lampe, leuchte
lantern ring: sperrring
leadscrew: trapezgewindespindel, gewindespindel, trapezspindel
left: links
level indicator: olstandsanzeiger, fullstandsanzeiger, standanzeige
level: fullstand, niveau, schwimmer
lever: hebel
linear carriage: fuhrungswagen, laufwagen
loadcell: wagezelle, waegezelle, kraftaufnehmer
locking assembly: spannsatz
lubricant: getriebeol, hydraulikol, schmierol
main: haupt
mechanical seal: gleitringdichtung
microswitch: mikroschalter
motor lantern: motorlaterne
motor: motor, elektromotor
needle bearing: nadelhulse, nadelkranz
needle: nadel
nipple: nippel
nozzle: duse, duese, schalldampfer
nut: mutter, nutenstein, gewindeeinsatz
oil: ol, oel
orifice: drosselblende
oring: runddichtring, rundring
packing: packung
paint: lack, farbe
parallel key: passfeder, scheibenfeder
pcb: platine, leiterplatte
pillowblock: stehlager, flanschlager
pin: stift, bolzen, splint
pinion: ritzel
pipe cross: kreuzstuck
pipe: rohr, rohrleitung
piston rod: kolbenstange
piston: kolben
plain bearing: gleitlager
plate: platte, teller
plc: sps
pneumatic: pneumatik
potentiometer: potenziometer
pressure regulator: druckregler, druckminderer, wartungseinheit
pressure: druck
profile: profil
proximity sensor: naherungsinitiator
proximity: naherungs, naeherungs
psu: netzteil, netzgerat, stromversorgung
pulley: riemenscheibe, zahnscheibe, riemenrad, seilrolle
pump diffuser: leitrad
pump: pumpe
pushbutton: taster
quick coupling: schnellkupplung, schnellverschlusskupplung, steckkupplung
rail: schiene
relay: relais
relief: sicherheits, uberdruck, druckbegrenzungs
resistor: widerstand
right: rechts
rivet: niet, niete
rod: stange, stab
rodend: gelenkkopf, gelenklager, kugelgelenk
roller: rolle, rollen, walze
rope: seil, schnur
rotary union: drehdurchfuhrung
round tube: rundrohr
rtd: widerstandsthermometer
safety: sicherheit
screw: schraube
sd card: sd karte
seal: dichtung, dichtring, dicht
seat: sitz
sensor: sensor, fuhler, fuehler, geber, lichtschranke, aufnehmer
separator: abscheider
set: satz
setscrew: gewindestift, madenschraube
shaft seal: wellendichtring, simmerring, wellendichtung, rwdr
shaft sleeve: wellenhulse, wellenschutzhulse
shaft: welle, spindel
sheet: blech
shell: schale
shim: ausgleichsscheibe
sightglass: schauglas
soft starter: sanftanlaufgerat, sanftanlasser, sanftstarter
solenoid valve: magnetventil
solenoid: magnetspule, hubmagnet
spacer: >-
  distanz, distanzstuck, abstandshalter, distanzhulse, distanzring, distanzscheibe, distanzbolzen, abstandsbolzen,
  hulse, passscheibe, trennring
spring: feder
sprocket: kettenrad
square tube: vierkantrohr, rechteckrohr, quadratrohr
steel: stahl, edelstahl
stepper: schritt
stop: anschlag
strainer: schmutzfanger, sieb
suction cup: sauger
suction: saug
support: stutze, stuetze, stander, saule
surge arrester: uberspannungsableiter, uberspannungsschutz
switch: schalter, wachter
tank: behalter, behaelter
tape: klebeband
tee: t stuck
temperature: temperatur
terminal block: klemme
thermocouple: thermoelement
threaded rod: gewindestange
thrust washer: anlaufscheibe
timer: zeitschaltuhr
timing belt: zahnriemen
tool: werkzeug
top: oben
torsion spring: schenkelfeder, drehfeder
transformer: transformator
transmitter: messumformer
u cup: nutring
vacuum: vakuum
valve stem: ventilspindel
valve: ventil, hahn, schieber
vbelt: keilriemen
vfd: frequenzumrichter, umrichter
vibration mount: schwingungsdampfer, schwingmetall, gummipuffer
volute: spiralgehause
wall: wand
washer: scheibe, federring, sicherungsblech
water: wasser
wear ring: spaltring, schleissring
wheel: rad, laufrolle, lenkrolle, reibrad, antriebsrad
wiper seal: abstreifer
wire rope: drahtseil, stahlseil
with: mit, inkl
wood: holz
worm: schnecke
ziptie: kabelbinder
