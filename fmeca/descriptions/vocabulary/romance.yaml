# French and Spanish, without accents. A name with one of these words has its noun first: "support moteur".
accumulator: accumulateur, acumulador
actuator: actionneur, actuador
adapter: adaptateur, adaptador
adhesive: colle, adhesif, pegamento, adhesivo, sellador
agitator: agitateur, melangeur, agitador, mezclador
air: aire
angle: corniere, angulo
axle: essieu
ball: bille, bola, boisseau, esfera
ballscrew: vis a billes, husillo de bolas
bar: barre, barra, pletina, meplat
base: socle, embase, bancada
battery: bateria, pila
beam: poutre, viga, longeron, travesano
bearing: roulement, rodamiento, cojinete, balero, ruleman, rolinera, butee a billes
belt: courroie, correa, banda, faja
block: bloc, bloque
box: boite, boitier, coffret, armoire, caja, gabinete, armario
bracket: equerre, patte, escuadra, mensula
brake: frein, freno
breaker: disjoncteur, disyuntor, magnetotermico, guardamotor, interruptor automatico, interruptor termomagnetico
bushing: bague, coussinet, douille, buje, casquillo
butterfly: papillon, mariposa
cable gland: presse etoupe, prensaestopas
cable: fil, alambre, nappe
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
coupling: accouplement, coupleur, acoplamiento, acople, cople
cover: couvercle, capot, carter, cache, tapa, cubierta
crank: manivelle, manivela
cylinder: verin, cylindre, cilindro
diode: diodo
directional valve: distributeur
disc: disque, disco
display: ecran, afficheur, pantalla
door: porte, puerta
elbow: coude, codo
encoder: codeur, encodeur, codificador
endstop: fin de course, final de carrera, fin de carrera
estop: arret d urgence, parada de emergencia, paro de emergencia
fan: ventilateur, ventilador
filter: filtre, filtro
fitting: raccord, mamelon, manchon, racor, niple, manguito
flange: bride, brida
flow: debit, caudal, flujo
flowmeter: debitmetre, caudalimetro
flywheel: volant, volante
foot: pied, pata
for: pour, para, sans, sin
frame: cadre, bati, bastidor, marco, chasis, estructura
fuse: fusible
gasket: joint plat, empaque, empaquetadura
gauge: manometre, manometro, thermometre, termometro, jauge
gear rack: cremaillere, cremallera
gear: engrenage, roue dentee, engranaje, engrane, rueda dentada
gearbox: reducteur, reductor, reductora
gearmotor: motoreducteur, motorreductor, motoreductor, motor reductor
grease: graisse, grasa, lubricante, lubrifiant
guard: protecteur, guarda
guide: glissiere, guidage, guia
handle: poignee, manija, mango, perilla
heat exchanger: echangeur, intercambiador
heater: chauffage, rechauffeur, resistance chauffante, collier chauffant, cartouche chauffante, calentador, calefactor
heatshrink: gaine thermo, gaine thermoretractable, termoretractil
heatsink: dissipateur, disipador
hinge: charniere, bisagra
hopper: tremie, tolva
hose clamp: collier de serrage
hose: tuyau, durite, manguera, latiguillo
housing: corps, carcasa, cuerpo, alojamiento
hub: moyeu
hydraulic: hydraulique, hidraulico, hidraulica
idler: tendeur, tensor
impeller: impulseur, impulsor, rodete
inductor: bobine, bobina
jaw: mors, mordaza
key: clavette, chaveta, cuna
label: etiquette, etiqueta
lamp: voyant, ampoule, lampara, bombilla
lasercut: corte laser, decoupe laser
leadscrew: vis trapezoidale, vis mere, husillo
left: gauche, izquierdo, izquierda
level: nivel
lever: levier, palanca, bras, brazo
linear: lineaire, lineal
magnet: aimant, iman
manifold: collecteur, colector
mechanical seal: garniture mecanique, sello mecanico, cierre mecanico
mesh: grillage, malla
motor: moteur
needle: aiguille, aguja
nozzle: buse, gicleur, boquilla, tobera
nut: ecrou, tuerca
of: de, du, des, del, en, avec, con, et
oring: joint torique, junta torica, anillo torico, torique
oscillator: oscillateur, oscilador
paint: peinture, pintura
panel: panneau, tablero
pcb: carte, circuit imprime, tarjeta, circuito impreso, plaqueta
pillowblock: palier, chumacera
pin: goupille, pasador, clavette fendue
pinion: pignon, pinon, pinones
pipe: tuyauterie, tuberia, caneria, cano
piston: embolo
plate: plaque, flasque, placa
plc: automate, automata
plywood: contreplaque, contrachapado, bois, madera, planche
pneumatic: pneumatique, neumatico, neumatica
potentiometer: potentiometre, potenciometro
pressure switch: presostato
pressure: pression, presion
printed: impression 3d, impresion 3d, impreso, imprime, imprimee
profile: perfil
psu: alimentation, fuente
pulley: poulie, polea
pump: pompe, bomba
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
roller: rouleau, rouleaux, galet, rodillo
screw: vis, boulon, goujon, tornillo, perno, bulon, esparrago, chc, fhc
seal: joint d etancheite, junta, sello, garniture
sensor: capteur, sonde, detecteur, sonda, transductor
servo: servomoteur
setscrew: vis sans tete, vis de pression, prisionero, opresor
shaft seal: joint spi, joint a levre, joint a levres, reten
shaft: arbre, axe, eje, flecha
sheet: tole, feuille, chapa, lamina, plancha
shell: coquille
solenoid valve: electrovanne, electrovalvula, electrodistributeur
spacer: entretoise, cale, separador, espaciador, distanciador
spring: ressort, muelle, resorte
square: carre, cuadrado, cuadrada
steel: acier, acero
stepper: pas a pas, paso a paso
stop: butee, tope
strainer: crepine, colador
support: soporte, montant, renfort, refuerzo
switch: interrupteur, commutateur, interruptor, conmutador
syringe: seringue, jeringa
tank: cuve, tanque, deposito, estanque
tape: ruban, cinta
temperature: temperatura
terminal block: bornier, borne, bornera, borna, regleta, cosse
thermocouple: termopar, termocupla
thermostat: termostato
threaded: filetee, roscada, roscado
timing: crantee, dentada
transformer: transformateur, transformador
transmitter: transmetteur, transmisor
tube: tubo
valve: vanne, robinet, valvula, grifo
vfd: variateur, variador
voltage regulator: regulateur de tension, regulador de voltaje, regulador de tension
washer: rondelle, arandela, golilla, rondana
wheel: roue, roulette, rueda
