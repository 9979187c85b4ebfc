# German, without accents. These words are also found inside compounds: "Schrittmotorhalter".
accumulator: hydrospeicher, druckspeicher, blasenspeicher
actuator: stellantrieb, aktor, aktuator
adhesive: kleber, klebstoff, schraubensicherung, dichtmasse
agitator: ruhrer, ruehrer, ruhrwerk, mischer
air: luft, druckluft
amplifier: verstarker
and: und
angle: winkelstahl, winkelprofil
arm: ausleger
axle: achse
back: hinten
ball: kugel
ballscrew: kugelgewindetrieb, kugelgewindespindel, kugelumlaufspindel
bar: flachstahl, rundstahl, vierkant, leiste, flacheisen, rundmaterial, flachmaterial
base: sockel, boden, unterteil, fundament
battery: batterie, akku, akkumulator
beam: trager, traeger, balken, traverse, strebe
bearing: lager, walzlager
bellows: balg, kompensator
belt: riemen, gurt
block: klotz, bock
blower: geblase, geblaese, ventilator
bottom: unten
box: kasten, kiste, schrank
bracket: winkel, konsole, lasche, bugel, befestigung, verbinder
brake: bremse
breaker: schutzschalter, sicherungsautomat, leistungsschalter
bushing: buchse, gleitlager
butterfly valve: absperrklappe
cable chain: energiekette, schleppkette, kabelkette
cable gland: kabelverschraubung
cable: kabel, leitung, litze, draht
camera: kamera
cap: kappe
capacitor: kondensator, elko
carriage: schlitten, wagen
carrier: mitnehmer
chain: kette
charger: ladegerat
check valve: ruckschlagklappe
check: ruckschlag, rueckschlag
circlip: sicherungsring, sprengring, seegerring, sicherungsscheibe
clamp: schelle, klemmstuck, klammer
collar: stellring, klemmring
compression spring: druckfeder
compressor: kompressor, verdichter
connector: stecker, steckverbinder, steckdose, stiftleiste, buchsenleiste, hohlbuchse, einbaubuchse, kupplungsdose
contactor: schutz, schuetz
controller: steuerung, regler
cooler: kuhler, kuehler
coupling: kupplung
cover: deckel, abdeckung, haube, verkleidung, blende
cylinder: zylinder
deepgroove: rillen
directional: wege
disc spring: tellerfeder
display: anzeige, bildschirm
door: klappe, tuer
dowel pin: passstift, zylinderstift, spannstift, kerbstift, spannhulse
driver: treiber, endstufe
elbow: bogen, krummer, kniestuck
encoder: drehgeber, inkrementalgeber
endstop: endschalter, grenztaster
estop: not aus, notaus, not halt, nothalt
extension spring: zugfeder
fan: lufter, luefter
ferrule: aderendhulse, kabelschuh
filter: filter
fitting: verschraubung, muffe, tulle, reduzierstuck, verschlussschraube, blindstopfen, stutzen
flange: flansch
flow: durchfluss, stromungs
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
grease: fett, schmierstoff
guard: schutzblech, schutzgitter, gitter
guide: fuhrung, fuehrung
handle: griff, knauf, knopf
heat exchanger: warmetauscher, waermetauscher, warmeubertrager
heater: heizung, heizpatrone, heizelement, heizstab, heizband, heizbett
heatshrink: schrumpfschlauch
heatsink: kuhlkorper
hinge: scharnier
holder: halter, halterung, aufnahme
hopper: trichter
hose clamp: schlauchschelle, schlauchklemme
hose: schlauch
housing: gehause, gehaeuse
hub: nabe
hydraulic: hydraulik
idler: umlenkrolle, spannrolle, umlenkung, riemenspanner
impeller: laufrad
inductor: spule, drossel
label: schild, aufkleber, etikett
lamp: lampe, leuchte
leadscrew: trapezgewindespindel, gewindespindel, trapezspindel
left: links
level: fullstand, niveau, schwimmer
lever: hebel
linear carriage: fuhrungswagen, laufwagen
loadcell: wagezelle, waegezelle, kraftaufnehmer
mechanical seal: gleitringdichtung
microswitch: mikroschalter
motor: motor, elektromotor
needle: nadel
nipple: nippel
nozzle: duse, duese, schalldampfer
nut: mutter, nutenstein, gewindeeinsatz
oring: runddichtring, rundring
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
plate: platte, teller
pneumatic: pneumatik
potentiometer: potenziometer
pressure regulator: druckregler, druckminderer, wartungseinheit
pressure: druck
profile: profil
proximity: naherungs, naeherungs
psu: netzteil, netzgerat, stromversorgung
pulley: riemenscheibe, zahnscheibe, riemenrad, seilrolle
pump: pumpe
pushbutton: taster
rail: schiene
relay: relais
relief: sicherheits, uberdruck, druckbegrenzungs
resistor: widerstand
right: rechts
rivet: niet, niete
rod: stange, stab
rodend: gelenkkopf, gelenklager, kugelgelenk
roller: rolle, rollen, walze
screw: schraube
sd card: sd karte
seal: dichtung, dichtring
sensor: sensor, fuhler, fuehler, geber, lichtschranke
setscrew: gewindestift, madenschraube
shaft seal: wellendichtring, simmerring, wellendichtung
shaft: welle, spindel
sheet: blech
solenoid valve: magnetventil
spacer: >-
  distanz, distanzstuck, abstandshalter, distanzhulse, distanzring, distanzscheibe, distanzbolzen, abstandsbolzen,
  hulse, passscheibe
spring: feder
sprocket: kettenrad
square tube: vierkantrohr, rechteckrohr, quadratrohr
steel: stahl, edelstahl
stepper: schritt
stop: anschlag
strainer: schmutzfanger, sieb
support: stutze, stuetze, stander, saule
switch: schalter
tank: behalter, behaelter
tape: klebeband
tee: t stuck
temperature: temperatur
terminal block: klemme
thermocouple: thermoelement
threaded rod: gewindestange
thrust washer: anlaufscheibe
timing belt: zahnriemen
tool: werkzeug
top: oben
torsion spring: schenkelfeder, drehfeder
transformer: transformator
tube: rundrohr
vacuum: vakuum
valve: ventil, hahn, schieber
vbelt: keilriemen
vfd: frequenzumrichter, umrichter
wall: wand
washer: scheibe, federring
wheel: rad, laufrolle, lenkrolle, reibrad, antriebsrad
wire rope: drahtseil, stahlseil
with: mit, inkl
wood: holz
ziptie: kabelbinder
