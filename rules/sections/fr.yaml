? >-
  The section is symmetric about the plane of bending, and keeps its shape. Its inner face is on the right as one walks
  along the bar.
: >-
  La section est symétrique par rapport au plan de flexion et garde sa forme. Sa face intérieure est à droite quand on
  parcourt la barre.
? >-
  Where torsion counts, the section's torsion constant and modulus are estimates on the low side, without stress
  concentrations at inside corners.
: >-
  Là où la torsion intervient, la constante et le module de torsion sont estimés par défaut, sans les concentrations de
  contrainte aux angles rentrants.
local buckling and flattening of the tube's wall: le voilement et l’ovalisation de la paroi du tube
local buckling of thin layers, and in a bend their sideways bending and radial stress: >-
  le voilement des couches minces et, dans un coude, leur flexion transversale et leur contrainte radiale
Section: Section
Shape of the section: Forme de la section
round: ronde
tube: tube
trapezoid: trapèze
layers: couches
Wall thickness: Épaisseur de la paroi
Depth: Hauteur
Width of the inner face: Largeur de la face intérieure
Width of the outer face: Largeur de la face extérieure
Layers: Couches
Width of the layer: Largeur de la couche
Depth of the layer: Hauteur de la couche
From the inner face to the layer's far side: De la face intérieure au bord éloigné de la couche
First moment of area up to the layer's far side: Moment statique jusqu’au bord éloigné de la couche
Greatest first moment over width in the layer: Plus grand rapport du moment statique à la largeur dans la couche
Bore: Diamètre intérieur
Greatest width: Plus grande largeur
From the centroid to the inner face: Du centre de gravité à la face intérieure
From the centroid to the outer face: Du centre de gravité à la face extérieure
Width at the centroid: Largeur au centre de gravité
First moment of area beyond a fibre: Moment statique au-delà d’une fibre
Fibre of the largest shear stress: Fibre du cisaillement maximal
Largest shear stress over the mean: Rapport du cisaillement maximal au cisaillement moyen
Shear coefficient: Coefficient de cisaillement
Second moment of area for sideways bending: Moment quadratique en flexion latérale
Torsion constant of the layers taken apart: Constante de torsion des couches séparées
Long side of the rectangle through all layers: Grand côté du rectangle commun à toutes les couches
Short side of the rectangle through all layers: Petit côté du rectangle commun à toutes les couches
Diameter of the inscribed circle: Diamètre du cercle inscrit
Thickness of the stock that the section is cut from: Épaisseur du brut dont la section est tirée
Torsion constant: Constante de torsion
Torsion modulus: Module de torsion
Integral of y²/(1 + y/r) from the centroid: Intégrale de y²/(1 + y/r) depuis le centre de gravité
Integral of y³/(1 + y/r) from the centroid: Intégrale de y³/(1 + y/r) depuis le centre de gravité
From the centroid to the layer's near side: Du centre de gravité au bord proche de la couche
From the centroid to the layer's far side: Du centre de gravité au bord éloigné de la couche
Multiple of the loads that tips the part sideways: Multiplicateur critique de déversement
Bend radius below which the tube flattens markedly: Rayon de cintrage sous lequel le tube s’ovalise nettement
Bend wide enough for the tube to stay round: Coude assez ouvert pour que le tube reste rond
The tube flattens as it bends, so it is softer and more stressed than calculated.: >-
  Le tube s’ovalise en fléchissant : il est plus souple et plus contraint que calculé.
Least thickness of the section: Plus petite épaisseur de la section
Saint-Venant's torsion, approximated unless the section is round: Torsion de Saint-Venant, approchée si la section n’est pas ronde

# Refusals, hints and defaults
missing; a round bar or a tube needs it: valeur manquante ; elle est nécessaire pour une barre ronde ou un tube
missing; a tube needs it: valeur manquante ; elle est nécessaire pour un tube
missing; a trapezoid needs it: valeur manquante ; elle est nécessaire pour un trapèze
missing; list each layer's width and depth, from the inner face outwards:
  valeur manquante ; donner la largeur et la hauteur de chaque couche, de la face intérieure vers l’extérieur
only a round bar or a tube has it: cette valeur ne concerne qu’une barre ronde ou un tube
only a tube has it: cette valeur ne concerne qu’un tube
only a trapezoid has it: cette valeur ne concerne qu’un trapèze
only a section of layers has it: cette liste ne concerne qu’une section en couches
it leaves no bore; it must be less than half the diameter of {diameter}:
  la paroi ne laisse aucun alésage ; elle doit être inférieure à la moitié du diamètre de {diameter}
the two widths cannot both be zero: les deux largeurs ne peuvent pas être nulles à la fois
