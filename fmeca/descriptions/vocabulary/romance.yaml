# French and Spanish, without accents. A name with one of these words has its noun first: "support moteur".
accumulator: accumulateur, acumulador
actuator: actionneur, actuador
adapter: adaptateur, adaptador
adhesive: colle, adhesif, pegamento, adhesivo, sellador
agitator: agitateur, melangeur, agitador, mezclador
air: aire
angle: corniere, angulo
auger: vis de extrusion, vis de archimede, husillo de extrusion
axle: essieu
ball: bille, bola, boisseau, esfera
ballscrew: vis a billes, husillo de bolas
bar: barre, barra, pletina, meplat
barb fitting: embout cannele
base: socle, embase, bancada
battery: bateria, pila
beam: poutre, viga, longeron, travesano
bearing housing: corps de palier, boitier de roulement
bearing: roulement, rodamiento, cojinete, balero, ruleman, rolinera, butee a billes
bellows: soufflet, fuelle
belt: courroie, correa, banda, faja
block: bloc, bloque
blower: soplador, soufflante, soplante
box: boite, boitier, coffret, armoire, caja, gabinete, armario
bracket: equerre, patte, escuadra, mensula
brake: frein, freno
breaker: disjoncteur, disyuntor, magnetotermico, guardamotor, interruptor automatico, interruptor termomagnetico
breather: reniflard, respiradero, respirador
busbar: jeu de barres, embarrado
bushing: bague, coussinet, douille, buje, casquillo
butterfly: papillon, mariposa
cable gland: presse etoupe, prensaestopas
cable: fil, alambre, nappe
cam: came, leva
camera: camara
cap: bouchon, capuchon, tapon, chapeau
capacitor: condensateur, condensador
carriage: chariot, carro
chain: chaine, cadena
charger: chargeur, cargador
check valve: clapet
check: antiretour, anti retour, retencion, antirretorno
circlip: anneau elastique, anillo de retencion, anillo elastico, anillo de seguridad
clamp: collier, abrazadera, pince
clutch: embrayage, embrague
compressor: compresseur, compresor
connector: connecteur, fiche, prise, conector, enchufe, clavija
conrod: bielle, biellette, biela
contactor: contacteur
controller: controleur, controlador
converter: convertisseur, convertidor
conveyor: convoyeur, transportador, cinta transportadora, banda transportadora
cooler: refroidisseur, enfriador
coupling: accouplement, coupleur, acoplamiento, acople, cople, manchon de accouplement
cover: couvercle, capot, carter, cache, tapa, cubierta
crank: manivelle, manivela
crankshaft: vilebrequin, ciguenal
cylinder: verin, cylindre, cilindro
diaphragm: diafragma, membrana
diode: diodo
directional valve: distributeur
disc: disque, disco
display: ecran, afficheur, pantalla
door: porte, puerta
dowel pin: pied de centrage, pion
drain plug: >-
  bouchon de vidange, bouchon de remplissage, bouchon de purge, tapon de drenaje, tapon de vaciado, tapon de llenado,
  tapon de purga
dryer: secheur, secador
duct: goulotte, canaleta
elbow: coude, codo
encoder: codeur, encodeur, codificador
endstop: fin de course, final de carrera, fin de carrera
estop: parada de emergencia, paro de emergencia, arret de urgence
fan wheel: helice
fan: ventilateur, ventilador
filter: filtre, filtro, cartouche filtrante, element filtrant, elemento filtrante, cartucho filtrante
fitting: raccord, mamelon, manchon, racor, niple, manguito, reduccion
flange: bride, brida
flow: debit, caudal, flujo
flowmeter: debitmetre, caudalimetro, medidor de flujo, medidor de caudal
flywheel: volant, volante
foot: pied, pata
for: pour, para, sans, sin
frame: cadre, bati, bastidor, marco, chasis, estructura
fuse: fusible
gasket: joint plat, empaque, empaquetadura, joint spirale, joint caoutchouc
gauge: manometre, manometro, thermometre, termometro, jauge
gear rack: cremaillere, cremallera
gear: engrenage, roue dentee, engranaje, engrane, rueda dentada, couronne dentee, corona dentada
gearbox: reducteur, reductor, reductora, renvoi de angle, caja reductora, caja de engranajes, boite de vitesses
gearmotor: motoreducteur, motorreductor, motoreductor, motor reductor
grease nipple: graisseur, engrasador, grasera
grease: graisse, grasa, lubricante, lubrifiant
guard: protecteur, guarda, protege
guide: glissiere, guidage, guia
handle: poignee, manija, mango, perilla
handwheel: volant de manoeuvre
heat exchanger: echangeur, intercambiador
heater: >-
  chauffage, rechauffeur, resistance chauffante, collier chauffant, cartouche chauffante, calentador, calefactor,
  resistencia de banda, resistencia calefactora, resistencia de cartucho
heatshrink: gaine thermo, gaine thermoretractable, termoretractil
heatsink: dissipateur, disipador
hinge: charniere, bisagra
hopper: tremie, tolva
hose clamp: collier de serrage
hose: tuyau, durite, manguera, latiguillo, flexible hydraulique
housing: corps, carcasa, cuerpo, alojamiento
hub: moyeu
hydraulic power unit: groupe hydraulique, centrale hydraulique, grupo hidraulico, central hidraulica
hydraulic: hydraulique, hidraulico, hidraulica
idler: tendeur, tensor
impeller: impulseur, impulsor, rodete, roue de pompe, roue a aubes
inductor: bobine, bobina
jaw: mors, mordaza
key: clavette, chaveta, cuna
knife: couteau, cuchilla
label: etiquette, etiqueta
lamp: voyant, ampoule, lampara, bombilla, luz piloto
lantern ring: anillo linterna, lanterne de arrosage
lasercut: corte laser, decoupe laser
leadscrew: vis trapezoidale, vis mere, husillo
left: gauche, izquierdo, izquierda
level: nivel
lever: levier, palanca, bras, brazo
linear carriage: patin a billes, patin de guidage
linear: lineaire, lineal
magnet: aimant, iman
main isolator: sectionneur, seccionador
manifold: collecteur, colector
mechanical seal: garniture mecanique, sello mecanico, cierre mecanico
mesh: grillage, malla
motor: moteur
nameplate: plaque signaletique, placa de caracteristicas
needle: aiguille, aguja
nozzle: buse, gicleur, boquilla, tobera
nut: ecrou, tuerca, contre ecrou, contratuerca
of: de, du, des, del, en, et
oil: huile, aceite
oring: joint torique, junta torica, anillo torico, torique
oscillator: oscillateur, oscilador
packing: tresse, estopa
paint: peinture, pintura
panel: panneau, tablero
pcb: carte, circuit imprime, tarjeta, circuito impreso, plaqueta
pillowblock: palier, chumacera
pin: goupille, pasador, clavette fendue
pinion: pignon, pinon, pinones
pipe: tuyauterie, tuberia, caneria, cano
piston ring: segment de piston, anillo de piston, segmento
piston: embolo
plain bearing: palier lisse, cojinete de deslizamiento, cojinete liso, cojinete de friccion
plate: plaque, flasque, placa
plc: automate, automata
plywood: contreplaque, contrachapado, bois, madera, planche
pneumatic: pneumatique, neumatico, neumatica
potentiometer: potentiometre, potenciometro
pressure limiter: limiteur de pression, limitador de presion
pressure switch: presostato
pressure: pression, presion
printed: impression 3d, impresion 3d, impreso, imprime, imprimee
profile: perfil
psu: alimentation, fuente
pulley: poulie, polea
pump: pompe, bomba, electropompe, motopompe, motobomba, electrobomba
pushbutton: bouton, poussoir, pulsador, boton
rail: riel, carril
regulator: regulateur, detendeur, regulador
relay: rele, relevador
relief valve: soupape
relief: surete, securite, seguridad, alivio
resistor: resistencia
right: droite, derecho, derecha
ring: anneau, anillo
rivet: remache
rod: tige, varilla
rodend: rotule, rotula
roller bearing: butee a rouleaux, butee a aiguilles
roller: rouleau, rouleaux, galet, rodillo
screw: vis, boulon, goujon, tornillo, perno, bulon, esparrago, chc, fhc
seal of: joint de, joint du
seal: junta, sello, garniture, bague de etancheite, joint de etancheite
seat: siege, asiento
sensor: capteur, sonde, detecteur, sonda, transductor
servo: servomoteur
setscrew: vis sans tete, vis de pression, prisionero, opresor
shaft seal: joint spi, joint a levre, joint a levres, reten
shaft: arbre, axe, eje, flecha
sheet: tole, feuille, chapa, lamina, plancha
shell: coquille
sightglass: voyant de huile, niveau de huile, visor de aceite, visor de nivel, mirilla
silencer: silencieux, silenciador
sleeve: chemise, camisa
soft starter: demarreur, arrancador
solenoid valve: electrovanne, electrovalvula, electrodistributeur
spacer: entretoise, cale, separador, espaciador, distanciador
spring: ressort, muelle, resorte
sprocket: pignon a chaine, pignon de chaine, pinon de cadena, catarina
square: carre, cuadrado, cuadrada
steel: acier, acero
stem: vastago
stepper: pas a pas, paso a paso
stop: butee, tope
strainer: crepine, colador
suction cup: ventouse, ventosa
support: soporte, montant, renfort, refuerzo
switch: interrupteur, commutateur, interruptor, conmutador
syringe: seringue, jeringa
tank: cuve, tanque, deposito, estanque
tape: ruban, cinta
tee: te egal
temperature: temperatura
terminal block: bornier, borne, bornera, borna, regleta, cosse
thermocouple: termopar, termocupla
thermostat: termostato
threaded: filetee, roscada, roscado
timer: temporisateur, temporizador
timing: crantee, dentada
transformer: transformateur, transformador
transmitter: transmetteur, transmisor
tube: tubo
valve: vanne, robinet, valvula, grifo, llave de paso
vfd: variateur, variador
voltage regulator: regulateur de tension, regulador de voltaje, regulador de tension
volute: voluta
washer: rondelle, arandela, golilla, rondana
water: eau, agua
wear ring: bague de usure, anillo de desgaste
wheel: roue, roulette, rueda
wiper seal: joint racleur, racleur, rascador
with: avec, con
worm gear: vis sans fin, tornillo sin fin, sinfin
