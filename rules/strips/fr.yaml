# French for the phrases of this folder.
Moment: Moment
Length: Longueur
Area: Aire de la section
Bending moment: Moment fléchissant
Applied moment: Couple appliqué
Uniform load: Charge uniforme
Largest moment: Moment maximal
Place of the largest moment: Lieu du moment maximal
Place of the largest stress: Lieu de la contrainte maximale
Place of the largest deflection: Lieu de la flèche maximale
Second moment of area: Moment quadratique
Deflections are small, and shear strain is neglected.:
  Les déplacements sont petits et la déformation d’effort tranchant est négligée.
Small-deflection theory: Petits déplacements
plan: vue de dessus
Leaf spring: Ressort à lame
x runs from the clamp or the first support. Forces and deflections are positive downwards, applied moments clockwise.:
  x part de l’encastrement ou du premier appui. Forces et flèches sont positives vers le bas, les couples dans le sens horaire.
The bending moment is positive in the sense that a downward force gives it.:
  Le moment fléchissant est positif dans le sens que lui donne une force vers le bas.
Support: Liaison
clamped at one end: encastré à une extrémité
on two supports: sur deux appuis
Width at the free end: Largeur à l’extrémité libre
Place of the force: Position de la force
Place of the moment: Position du couple
Uniform load, in all: Charge uniforme totale
Triangular load: Charge triangulaire
Triangular load, in all: Charge triangulaire totale
Width along the spring: Largeur le long de la lame
Section modulus: Module de flexion
Width ratio: Rapport des largeurs
Taper factor: Coefficient de forme trapézoïdale
Slope at x = 0: Rotation en x = 0
Slope at x = L: Rotation en x = L
Rate at the force: Raideur au droit de la force
The graduated leaves form a beam of uniform strength, and all leaves share one deflection. Friction between the leaves and the stiffening by the centre clamp are neglected.:
  Les lames étagées forment une poutre d’égale résistance, et toutes les lames ont la même flèche. Le frottement entre lames et le raidissement dû à la bride centrale sont négligés.
Leaves: Lames
Graduated leaves: Lames étagées
Full-length leaves: Lames maîtresses
Nipped to equal stress: Précintrées à contrainte égale
Force on one cantilever: Force sur une console
Length of one cantilever: Longueur d’une console
Weighted number of leaves: Nombre pondéré de lames
Curved spring: Ressort cintré
The strip leaves its clamp along +y and curves clockwise. θ runs from the clamp. A positive moment closes the arc, and a positive normal force is tensile.:
  La lame quitte l’encastrement selon +y et tourne dans le sens horaire. θ part de l’encastrement. Un moment positif ferme l’arc ; un effort normal positif est une traction.
Direct stress gains nothing from the bending allowance; it is raised by the same factor before the sum is compared with the allowable bending stress.:
  "La contrainte d’effort normal ne bénéficie pas de la majoration en flexion : elle est multipliée par le même facteur avant la comparaison à la contrainte admissible en flexion."
Radius of the mid-line: Rayon de la ligne moyenne
Angle of the arc: Angle de l’arc
Force along x: Force selon x
Force along y: Force selon y
Uniform load towards the centre: Charge uniforme vers le centre
Developed length: Longueur développée
Half the thickness over the radius: Demi-épaisseur sur rayon
Second moment of the curved section: Moment quadratique de la section courbe
Section constant: Constante de section
Normal force: Effort normal
Stress at the inner fibre: Contrainte en fibre intérieure
Stress at the outer fibre: Contrainte en fibre extérieure
Deflection along x: Déplacement selon x
Deflection along y: Déplacement selon y
Rotation of the free end, clockwise: Rotation de l’extrémité, sens horaire
Stress with its direct part raised: Contrainte à part normale majorée
Place of its largest value: Lieu de son maximum
Stress held against the allowable bending stress: Contrainte comparée à l’admissible en flexion
Place that needs the most allowance: Lieu qui demande la plus forte majoration
buckling and transverse shear: flambement et cisaillement transverse
fretting between the leaves, and the eyes and centre bolt: usure de contact entre les lames, œils et boulon étoquiau
The elastica: Élastique d’Euler
Rotation, clockwise: Rotation, sens horaire
Movement along x: Déplacement selon x
Movement along y: Déplacement selon y
At the clamp: À l’encastrement
At the free end: À l’extrémité libre
Measure of the compression: Indice de compression
Moment added by the deflection: Moment du second ordre
Share by which the linear stress is too low: Sous-estimation de la contrainte linéaire
Term of the bending moments in lateral buckling: Terme des moments dans le déversement
Term of the forces in lateral buckling: Terme des forces dans le déversement
Buckling: Flambement
Linear stress at most 5 % too low: Contrainte linéaire sous-estimée d’au plus 5 %
deformed shape: déformée
twisting under loads out of its plane: torsion sous des charges hors du plan
contact of the strip with itself: contact de la lame avec elle-même
Reaction along x: Réaction selon x
Reaction along y: Réaction selon y
Moment at the clamp: Moment d’encastrement
Place of the largest shear stress: Lieu du cisaillement maximal
The load for lateral buckling is a lower bound for a perfect strip, whose supports keep it from twisting. The safety factor is all that covers imperfections.:
  La charge de déversement est un minorant pour une lame parfaite, dont les appuis bloquent la torsion. Seul le coefficient de sécurité couvre les imperfections.
Rigidity in sideways bending: Rigidité en flexion latérale
Rigidity in torsion: Rigidité en torsion
Multiple of the loads that tips the strip sideways: Multiplicateur critique de déversement
Lateral buckling: Déversement
"The elastica: the strip does not stretch, x runs along it, and the loads stay at their places on it. The rate is the force over the whole deflection.":
  "Élastique d’Euler : la lame est inextensible, x est son abscisse curviligne, et les charges suivent leurs points d’application. La raideur est la raideur sécante."
Slope: Rotation
Moment of the forces: Moment des forces
Movement towards the clamp: Recul vers l’encastrement
Shortening of the span: Raccourcissement de la portée
Stress under the reversed load: Contrainte sous la charge inversée
Beam theory. In the linear theories the elementary load cases are summed, and each maximum is that of the sum.:
  Théorie des poutres. En théorie linéaire, les cas élémentaires sont superposés, et chaque maximum est celui de la somme.
twisting under loads off the centre line: torsion sous des charges excentrées
Euler–Bernoulli theory.: Théorie d’Euler–Bernoulli.
"Timoshenko's theory: deflections are small.": "Théorie de Timoshenko : les déplacements sont petits."
The loads act on the face that makes tipping easiest.:
  Les charges agissent sur la face la plus défavorable au déversement.
Reaction at x = 0: Réaction en x = 0
Slender enough for the theory: Lame assez élancée pour la théorie
"With theory: shear, the part may be thicker.": "Avec « theory: shear », la pièce peut être plus épaisse."
The strip is thicker than it is wide, and may buckle sideways. The factor is a lower bound.:
  La lame est plus épaisse que large, et risque de déverser. Le multiplicateur est un minorant.
A couple is two forces along or across the strip, whichever tips it sooner.:
  Un couple est représenté par deux forces, longitudinales ou transversales, selon le cas le plus défavorable au déversement.
Leaves no thicker than they are wide: Lames pas plus épaisses que larges
Lateral buckling is not checked in a laminated spring.: Le déversement n’est pas vérifié dans un ressort à lames multiples.
lateral buckling: déversement
contact of the strip with itself or its clamp: contact de la lame avec elle-même ou son encastrement
a margin against buckling in the plane, since stability is shown only up to the loads as given:
  marge au flambement dans le plan, la stabilité n’étant établie que jusqu’aux charges données
Force that imposes the deflection: Force qui impose la flèche
Deflection up to the place where it is imposed: Flèche jusqu’au point où elle est imposée
Imposed deflection: Flèche imposée
Place along one cantilever, from its root: Position relative sur une console, depuis sa racine
Nip that equals the stresses under this load: Jeu de précintrage qui égalise les contraintes sous cette charge
Force of the bolt that closes the nip: Effort du boulon qui ferme ce jeu
Radius of leaves that lie flat under this load: Rayon de lames qui sont à plat sous cette charge
Slope at x = 0, clockwise: Rotation en x = 0, sens horaire
Just before the probe: Juste avant le point d’étude
Just after the probe: Juste après le point d’étude
Stress at the probe: Contrainte au point d’étude
Deflection at the probe: Flèche au point d’étude
Place of the probe: Position du point d’étude
Place of the imposed deflection: Position de la flèche imposée
Dropped weight: Poids en chute libre
Height of the fall: Hauteur de chute
Place of the impact: Position du choc
Greatest force of the impact: Force maximale du choc
Deflection under the weight at rest: Flèche sous le poids au repos
Impact factor: Coefficient de choc
The natural frequency is that of the unloaded spring alone, without any mass that it carries.:
  La fréquence propre est celle du ressort seul et non chargé, sans les masses qu’il porte.
For the volume, the graduated leaves shorten in equal steps from the full length.:
  Pour le volume, les lames étagées raccourcissent par pas égaux à partir de la longueur totale.
First mode of vibration: Premier mode de vibration
Curvature in the mode: Courbure modale
Shear strain in the mode: Glissement modal
Slope in the mode: Rotation modale
Deflection in the mode: Flèche modale
At x = 0: En x = 0
At the second support: Au second appui
Eigenvalue of the first mode: Valeur propre du premier mode
Constant of the first mode: Constante du premier mode
First natural frequency: Première fréquence propre
The strip has its full thickness at mid-span, and thins alike towards both supports.:
  La lame a sa pleine épaisseur à mi-portée, et s’amincit de même vers les deux appuis.
The strip has its full thickness at x = 0, and thins towards x = L.:
  La lame a sa pleine épaisseur en x = 0, et s’amincit vers x = L.
Thickness at the thin end: Épaisseur à l’extrémité amincie
Profile of the thickness: Profil d’épaisseur
linear: linéaire
parabolic: parabolique
Thickness ratio: Rapport des épaisseurs
Length over which the thin end keeps its thickness: Longueur d’épaisseur constante à l’extrémité
Thickness along the spring: Épaisseur le long de la lame
Factor of the thickness profile: Coefficient du profil d’épaisseur
deformed shape, not to scale: déformée, hors échelle
The bending moment is positive where it stretches the lower face.:
  Le moment fléchissant est positif lorsqu’il tend la face inférieure.
The bending moment is positive where it stretches the upper face.:
  Le moment fléchissant est positif lorsqu’il tend la face supérieure.
clamped at one end and supported at the other: encastré et appuyé
clamped at both ends: encastré aux deux extrémités
clamped at one end and guided at the other: encastré et guidé
on two supports, with an overhang: sur deux appuis, avec porte-à-faux
Place of the second support: Position du second appui
One support lets the strip slide lengthwise, so it carries no tension.:
  Un appui laisse la lame glisser en long ; elle ne subit donc aucune traction.
The first support bears on the strip from the side opposite the second.:
  Le premier appui porte sur la face opposée à celle du second.
One clamp slides lengthwise: Un encastrement glisse en long
Slope at x = 0, were that end free to turn: Rotation en x = 0, cette extrémité étant libérée
Slope at x = L, were that end free to turn: Rotation en x = L, cette extrémité étant libérée
Flexibility in shear over that in bending: Rapport des souplesses en cisaillement et en flexion
Stiffness of the held end against turning: Raideur en rotation de l’extrémité bloquée
Reaction at the second support: Réaction au second appui
Moment at the support at x = L: Moment d’encastrement en x = L
Deflection too small to stretch the strip between its clamps: Flèche trop faible pour tendre la lame entre ses encastrements
? >-
  Tension stiffens the strip, and adds to the force and the stress of an imposed deflection. If one clamp can slide
  lengthwise, write end_slides: true.
: >-
  La traction raidit la lame, et augmente la force et la contrainte d’une flèche imposée. Si un encastrement peut glisser
  en long, écrire « end_slides: true ».
Supports far enough apart for beam theory: Appuis assez écartés pour la théorie des poutres
The guide keeps the end from twisting, but not from moving or turning sideways.:
  Le guidage bloque la torsion de l’extrémité, mais ni son déplacement ni sa rotation latérale.
The section's lack of symmetry is taken to hasten tipping everywhere, and by as much as it can.:
  La dissymétrie de la section est supposée favoriser partout le déversement, et autant qu’elle le peut.
Sideways curvature: Courbure latérale
Sideways slope: Rotation latérale
Sideways movement: Déplacement latéral
Twist per length: Angle unitaire de torsion
Twist: Angle de torsion
Least multiple of the loads at which the energies balance: Plus petit multiplicateur qui équilibre les énergies
stress waves, damage where the weight strikes, and the rebound: ondes de contrainte, dommage au point de choc et rebond
What imposes a deflection can push or pull, and leaves the strip free to turn and to slide.:
  Ce qui impose une flèche peut pousser ou tirer, et laisse la lame tourner et glisser.
? >-
  All the work of the falling weight goes into the strip, which has no mass and bends as under a static force. The fall
  ends on the strip as any other loads leave it.
: >-
  Tout le travail du poids passe dans la lame, qui est sans masse et fléchit comme sous une force statique. La chute
  s’achève sur la lame déjà déformée par les autres charges.
Moment at x = 0 under the weight at rest: Moment en x = 0 sous le poids au repos
Moment at x = L under the weight at rest: Moment en x = L sous le poids au repos
Bending moment under the weight at rest: Moment fléchissant sous le poids au repos
Shear force under the weight at rest: Effort tranchant sous le poids au repos
Place of the largest stress before the impact: Lieu de la contrainte maximale avant le choc
Largest stress before the impact: Contrainte maximale avant le choc
Imposed force of greatest size: Force imposée de plus grande intensité
Imposed force with shear strain: Force imposée, cisaillement compris
Share by which shear strain changes the imposed force: Effet relatif du cisaillement sur la force imposée
Shear strain changes the imposed force by at most 5 %: Le cisaillement modifie la force imposée d’au plus 5 %
"Write theory: shear.": "Écrire « theory: shear »."
Place of the largest stress from the impact alone: Position de la contrainte maximale due au seul choc
? 'The loads act both ways, but a nip serves one: against it, it adds to the stress. Give the reversed load as a negative
  fatigue.load_ratio.'
: 'Les charges agissent dans les deux sens, mais une précambrure n’en sert qu’un : dans l’autre, elle s’ajoute à la contrainte.
  Donner la charge inversée par un fatigue.load_ratio négatif.'
Leaves that bend to one deflection: Lames fléchissant d’une même flèche
Nip and camber: Jeu entre lames et cambrure
Energy balance of the impact: Bilan d’énergie du choc
Free vibration of a beam: Vibrations libres d’une poutre

# Refusals, hints and defaults
"only support: overhung has it": cette valeur ne concerne qu’une lame sur deux appuis avec porte-à-faux
missing; an overhung strip needs it: valeur manquante ; elle est nécessaire pour une lame avec porte-à-faux
the support lies off the spring, whose length is {length}: l’appui est hors du ressort, long de {length}
it lies off the spring, whose length is {length}: cette position est hors du ressort, long de {length}
only a cantilever, or a propped or guided strip, can be tapered:
  seule une lame encastrée à une extrémité, et libre, appuyée ou guidée à l’autre, peut être effilée
only a cantilever can end in a point: seule une lame encastrée à une extrémité et libre à l’autre peut finir en pointe
a clamped_both or overhung strip has no one place to thin from; it must have one thickness:
  une lame encastrée aux deux extrémités ou avec porte-à-faux n’a pas de point unique d’où s’amincir ; son épaisseur doit être constante
a section is the same all along; give width and thickness for a taper:
  une section est constante sur toute la longueur ; pour une lame effilée, donner la largeur et l’épaisseur
it must not exceed the thickness of {thickness}: la valeur ne doit pas dépasser l’épaisseur de {thickness}
a parabolic profile needs a tip_thickness: avec un profil parabolique, il faut tip_thickness
a laminated spring has leaves of one thickness; check one tapered leaf, without leaves, under its share of the load:
  les lames d’un ressort multilame ont une épaisseur constante ; vérifier une seule lame effilée, sans « Lames », sous sa quote-part de la charge
a laminated spring (leaves) takes width and thickness: un ressort multilame se définit par une largeur et une épaisseur
a laminated spring (leaves) is a cantilever or simply_supported:
  un ressort multilame est encastré à une extrémité ou posé sur deux appuis
a laminated spring needs at least one graduated or full_length leaf:
  un ressort multilame demande au moins une lame étagée ou une lame maîtresse
a laminated spring has leaves of one width; give leaves or tip_width, not both:
  les lames d’un ressort multilame ont une largeur constante ; donner « Lames » ou tip_width, mais pas les deux
a laminated spring (leaves) takes one force, at the free end or at mid-span:
  un ressort multilame n’admet qu’une force, à l’extrémité libre ou à mi-portée
large_deflection is not available for a simply_supported strip; it is for a cantilever:
  la théorie des grands déplacements n’est pas disponible pour une lame sur deux appuis ; elle vaut pour une lame encastrée à une extrémité
large_deflection is not available with this support; it is for a cantilever:
  la théorie des grands déplacements n’est pas disponible avec cette liaison ; elle vaut pour une lame encastrée à une extrémité
large_deflection is not available for a laminated spring (leaves):
  la théorie des grands déplacements n’est pas disponible pour un ressort multilame
large_deflection is not available for a drop, whose energy balance is linear:
  la théorie des grands déplacements n’est pas disponible pour un choc, dont le bilan d’énergie est linéaire
large_deflection is not available for more than one imposed deflection:
  la théorie des grands déplacements n’est pas disponible pour plus d’une flèche imposée
with large_deflection the stress outgrows an imposed deflection, so load_ratio must be -1, 0 or 1:
  "en grands déplacements, la contrainte croît plus vite que la flèche imposée : le rapport de charge doit donc valoir -1, 0 ou 1"
the load lies off the spring, whose length is {length}: la charge est hors du ressort, long de {length}
missing; the strip has no overhang to put it on: valeur manquante ; la lame n’a pas de porte-à-faux où placer la charge
missing; at the end, where it acts by default, the support would take the whole moment:
  valeur manquante ; à l’extrémité, où le couple agit par défaut, l’appui le reprendrait en entier
a moment on a pointed tip has no finite stress; give a tip_width, or move the moment:
  un couple sur une extrémité en pointe donne une contrainte infinie ; donner tip_width, ou déplacer le couple
a deflection cannot be imposed at a support, which does not move:
  une flèche ne peut pas être imposée sur un appui, qui ne se déplace pas
two deflections are imposed at the same place, {at}: deux flèches sont imposées au même point, {at}
the strip does not stretch, so it cannot move this far at {at} from its clamp:
  "la lame ne s’allonge pas : elle ne peut pas se déplacer autant à {at} de son encastrement"
a weight that falls on a rigid support has no finite force:
  un poids qui tombe sur un appui rigide donne une force infinie
only one weight can be dropped; give each a load case of its own:
  un seul poids peut tomber à la fois ; donner à chacun son cas de charge
a drop cannot be combined with an imposed deflection; give the force that holds the strip instead:
  un choc ne se combine pas avec une flèche imposée ; donner plutôt la force qui maintient la lame
length / 2: la moitié de la longueur
length: la longueur
