<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
<name>The language: its name, decimal mark and plural rule</name>
<message>
<source>English</source>
<translation>Français</translation>
</message>
<message>
<source>.</source>
<translation>,</translation>
</message>
<message>
<source>n != 1</source>
<translation>n &gt; 1</translation>
</message>
</context>
<context>
<name>messages/answer</name>
<message>
<source>{role} in each</source>
<translation>{role} dans chacune</translation>
</message>
<message>
<source>{value:g}</source>
<translation>{value:g}</translation>
</message>
<message>
<source>{roles}, in that order</source>
<translation>{roles}, dans cet ordre</translation>
</message>
</context>
<context>
<name>messages/array</name>
<message>
<source>Schlumberger</source>
<translation>Schlumberger</translation>
</message>
<message>
<source>Wenner</source>
<translation>Wenner</translation>
</message>
<message>
<source>Square</source>
<translation>Carré</translation>
</message>
<message>
<source>Pole–dipole</source>
<translation>Pôle–dipôle</translation>
</message>
<message>
<source>Dipole–dipole</source>
<translation>Dipôle–dipôle</translation>
</message>
<message>
<source>Pole–pole</source>
<translation>Pôle–pôle</translation>
</message>
<message>
<source>General</source>
<translation>Quelconque</translation>
</message>
</context>
<context>
<name>messages/array_name</name>
<message>
<source>square</source>
<translation>carré</translation>
</message>
<message>
<source>pole–dipole</source>
<translation>pôle–dipôle</translation>
</message>
<message>
<source>dipole–dipole</source>
<translation>dipôle–dipôle</translation>
</message>
<message>
<source>pole–pole</source>
<translation>pôle–pôle</translation>
</message>
<message>
<source>general</source>
<translation>quelconque</translation>
</message>
</context>
<context>
<name>messages/assumed</name>
<message>
<source>The spacings were read across the sheet, not down it.</source>
<translation>Les écartements ont été lus en ligne, et non en colonne.</translation>
</message>
<message>
<source>The array was taken as {array}, since {reason}.</source>
<translation>Le dispositif retenu est {array}, car {reason}.</translation>
</message>
<message>
<source>The code {code} on line 2 was taken to mean the {array} array.</source>
<translation>Le code {code} de la ligne 2 a été compris comme le dispositif {array}.</translation>
</message>
<message>
<source>The labels {labels:few} were taken as azimuths.</source>
<translation>Les libellés {labels:few} ont été pris pour des azimuts.</translation>
</message>
<message>
<source>The captions gave {role}.</source>
<translation>Les légendes ont fourni {role}.</translation>
</message>
<message>
<source>Where {role} is blank, the value above it was used.</source>
<translation>Là où manque {role}, la valeur du dessus a été reprise.</translation>
</message>
<message>
<source>The lengths were converted from {unit} to metres.</source>
<translation>Les longueurs ont été converties de {unit} en mètres.</translation>
</message>
<message>
<source>The date “{text}” in cell {cell} was taken as the number {value:g}, which a spreadsheet must have changed.</source>
<translation>La date « {text} » de la cellule {cell} a été lue comme le nombre {value:g}, qu’un tableur a dû transformer.</translation>
</message>
<message>
<source>“{text}” in cell {cell} was read as {value:g}, since {reason}.</source>
<translation>« {text} » dans la cellule {cell} a été lu {value:g}, car {reason}.</translation>
</message>
<message>
<source>The position is longitude and latitude, taken to be on WGS 84.</source>
<translation>La position est en longitude et latitude, supposées en WGS 84.</translation>
</message>
<message>
<source>The array was taken as dipole–dipole, and the spacing as (n + 1)a, since {reason}.</source>
<translation>Le dispositif retenu est dipôle–dipôle, et l’écartement (n + 1)a, car {reason}.</translation>
</message>
<message>
<source>The array was taken as dipole–dipole, and the spacing as the gap na, since {reason}.</source>
<translation>Le dispositif retenu est dipôle–dipôle, et l’écartement l’intervalle na, car {reason}.</translation>
</message>
<message>
<source>The array was taken as dipole–dipole, and the spacing as half of (n + 1)a, since {reason}.</source>
<translation>Le dispositif retenu est dipôle–dipôle, et l’écartement la moitié de (n + 1)a, car {reason}.</translation>
</message>
<message>
<source>The array was taken as dipole–dipole, and the spacing as n, since {reason}.</source>
<translation>Le dispositif retenu est dipôle–dipôle, et l’écartement n, car {reason}.</translation>
</message>
<message>
<source>A ditto mark or word was taken to repeat the value above it.</source>
<translation>Un signe ou un mot de répétition a été remplacé par la valeur du dessus.</translation>
</message>
<message>
<source>The file states no encoding, and was read as {name}.</source>
<translation>Le fichier n’indique pas son encodage, et a été lu en {name}.</translation>
</message>
<message>
<source>The errors have no unit and were taken as fractions.</source>
<translation>Les erreurs, sans unité, ont été prises pour des fractions.</translation>
</message>
<message>
<source>The errors have no unit and were taken as percent.</source>
<translation>Les erreurs, sans unité, ont été prises pour des pourcentages.</translation>
</message>
<message>
<source>The errors were taken as percent, as headed, but are small enough to be fractions.</source>
<translation>Les erreurs ont été prises en pourcentage, selon l’en-tête, mais sont assez petites pour être des fractions.</translation>
</message>
<message>
<source>An error of zero was taken as not stated.</source>
<translation>Une erreur nulle a été tenue pour non indiquée.</translation>
</message>
<message>
<source>The file’s K does not fit the spacings at {spacing} = {lengths:few.5}; it was computed afresh.</source>
<translation>Le K du fichier ne correspond pas aux écartements à {spacing} = {lengths:few.5} ; il a été recalculé.</translation>
</message>
<message>
<source>The lengths were taken to be in feet, since {reason}.</source>
<translation>Les longueurs ont été prises en pieds, car {reason}.</translation>
</message>
<message>
<source>The spacings start again at {rows}, which was taken to begin another sounding.</source>
<translation>Les écartements recommencent ({rows}) : un autre sondage commence là.</translation>
</message>
<message>
<source>The electrodes fit no named array, and are modelled where they stand.</source>
<translation>Les électrodes ne forment aucun dispositif connu, et sont modélisées à leur place.</translation>
</message>
<message>
<source>The spacings were worked out from the positions of the electrodes.</source>
<translation>Les écartements ont été déduits de la position des électrodes.</translation>
</message>
<message>
<source>{symbol} was taken as the whole length, and halved.</source>
<translation>{symbol} a été pris pour la longueur entière, et divisé par deux.</translation>
</message>
<message>
<source>What looked like {headed} was taken as {role}, since {reason}.</source>
<translation>Ce qui semblait être {headed} a été pris pour {role}, car {reason}.</translation>
</message>
<message>
<source>Parts of the sheet whose spacings carry on from one another were joined as one sounding.</source>
<translation>Les parties de la feuille dont les écartements se suivent ont été réunies en un sondage.</translation>
</message>
<message>
<source>The numbers in {column} were taken as logarithms to base {base}.</source>
<translation>Les nombres ({column}) ont été pris pour des logarithmes de base {base}.</translation>
</message>
<message>
<source>MN/2 was worked out from K.</source>
<translation>MN/2 a été déduit de K.</translation>
</message>
<message numerus="yes">
<source>MN is a third of AB, as in a Wenner array, on all rows but {count}; so every row keeps its AB/2 and MN/2.</source>
<translation>
<numerusform>MN vaut le tiers de AB, comme en Wenner, sur toutes les lignes sauf une ; chaque ligne garde donc ses AB/2 et MN/2.</numerusform>
<numerusform>MN vaut le tiers de AB, comme en Wenner, sur toutes les lignes sauf {count} ; chaque ligne garde donc ses AB/2 et MN/2.</numerusform>
</translation>
</message>
<message>
<source>The lengths have no unit and were taken as metres.</source>
<translation>Les longueurs, sans unité, ont été prises en mètres.</translation>
</message>
<message>
<source>The file gives no unit for {role}; {unit} was assumed.</source>
<translation>Le fichier ne donne pas d’unité pour {role} ; on a supposé {unit}.</translation>
</message>
<message>
<source>The {total} columns like “{header}” differ too much to be repeats, and were taken as soundings.</source>
<translation>Les {total} colonnes comme « {header} » diffèrent trop pour être des répétitions, et ont été prises pour des sondages.</translation>
</message>
<message>
<source>The readings were taken as apparent resistivity, not as resistance.</source>
<translation>Les mesures ont été prises pour des résistivités apparentes, non des résistances.</translation>
</message>
<message>
<source>Where MN grows and the spacing is blank, the spacing above it was used.</source>
<translation>Là où MN augmente et où l’écartement manque, celui du dessus a été repris.</translation>
</message>
<message>
<source>The position was matched to a list of stations by its number alone.</source>
<translation>La position a été tirée d’une liste de stations d’après le seul numéro.</translation>
</message>
<message>
<source>K is that of probes driven to a depth of {depth:length}.</source>
<translation>K est celui de piquets enfoncés de {depth:length}.</translation>
</message>
<message>
<source>The repeat readings in {columns} were averaged.</source>
<translation>Les mesures répétées ({columns}) ont été moyennées.</translation>
</message>
<message>
<source>The numbers in {columns} were taken as {role}, since {reason}.</source>
<translation>Les nombres ({columns}) ont été pris pour {role}, car {reason}.</translation>
</message>
<message>
<source>The first column has no header, and was taken to number the rows.</source>
<translation>La première colonne, sans en-tête, a été prise pour la numérotation des lignes.</translation>
</message>
<message numerus="yes">
<source>{count:,} lines, from line {line}, have too few values; they were placed by their likeness to those above.</source>
<translation>
<numerusform>La ligne {line} a trop peu de valeurs ; elles ont été placées par ressemblance avec celles du dessus.</numerusform>
<numerusform>{count:,} lignes, à partir de la ligne {line}, ont trop peu de valeurs ; elles ont été placées par ressemblance avec celles du dessus.</numerusform>
</translation>
</message>
<message>
<source>The format holds no MN, which was taken as short.</source>
<translation>Le format ne contient pas MN, qui a été supposé court.</translation>
</message>
<message>
<source>The spacing was taken as {spacing} of a {array} array.</source>
<translation>L’écartement a été pris pour {spacing} d’un dispositif {array}.</translation>
</message>
<message>
<source>The file is UTF-8 but for a few bytes, which were replaced.</source>
<translation>Le fichier est en UTF-8 à quelques octets près, qui ont été remplacés.</translation>
</message>
<message>
<source>Runs of negative readings were taken by their size, as when two leads are exchanged.</source>
<translation>Des suites de mesures négatives ont été prises en valeur absolue, comme lorsque deux fils sont inversés.</translation>
</message>
<message>
<source>The Wenner spacing a was taken as a third of AB.</source>
<translation>L’écartement Wenner a a été pris égal au tiers de AB.</translation>
</message>
<message numerus="yes">
<source>In {count:,} rows, from row {row}, a comma was taken to part the thousands of a number.</source>
<translation>
<numerusform>À la ligne {row}, une virgule a été prise pour un séparateur de milliers.</numerusform>
<numerusform>Sur {count:,} lignes, à partir de la ligne {row}, une virgule a été prise pour un séparateur de milliers.</numerusform>
</translation>
</message>
<message>
<source>To agree with the other columns, {role} was taken to be in {unit}.</source>
<translation>Pour s’accorder aux autres colonnes, on a pris {role} en {unit}.</translation>
</message>
</context>
<context>
<name>messages/azimuthal</name>
<message>
<source>No significant anisotropy, so no strike is reported.</source>
<translation>Pas d’anisotropie significative : aucune direction n’est donnée.</translation>
</message>
<message>
<source>The long axis keeps a steady direction of {direction:angle.0f}, but these {lines} lines cannot tell that from lateral change, so no strike is reported.</source>
<translation>Le grand axe garde une orientation stable de {direction:angle.0f}, mais ces {lines} lignes ne la distinguent pas d’une variation latérale : aucune direction de fracturation n’est donnée.</translation>
</message>
<message>
<source>To settle it, add lines at {azimuths:angle.4}.</source>
<translation>Pour trancher, ajoutez des lignes à {azimuths:angle.4}.</translation>
</message>
<message>
<source>One-sided (pole–dipole) readings towards {forward:angle.0f} and towards {back:angle.0f}, and at right angles to those, would show lateral change directly: anisotropy reads the same both ways.</source>
<translation>Des mesures d’un seul côté (pôle–dipôle) vers {forward:angle.0f} et vers {back:angle.0f}, puis à angle droit, montreraient directement une variation latérale : l’anisotropie donne la même mesure dans les deux sens.</translation>
</message>
<message>
<source>The same lines about a centre moved by half the longest spacing would tell: a fabric keeps its direction, and lateral change does not.</source>
<translation>Les mêmes lignes, autour d’un centre déplacé de la moitié du plus grand écartement, trancheraient : une fabrique garde son orientation, une variation latérale non.</translation>
</message>
<message>
<source>Strike {strike} from true north (90 % range).</source>
<translation>Direction {strike} par rapport au nord géographique (intervalle à 90 %).</translation>
</message>
<message>
<source>Strike {strike} from true north (90 % range), or else about 90° from that.</source>
<translation>Direction {strike} par rapport au nord géographique (intervalle à 90 %), ou bien à environ 90° de celle-ci.</translation>
</message>
<message>
<source>Apparent anisotropy N = {anisotropy:.2f} ({range}).</source>
<translation>Anisotropie apparente N = {anisotropy:.2f} ({range}).</translation>
</message>
<message>
<source>Apparent anisotropy N = {anisotropy:.2f} is on its limit, so the readings do not set it ({range}).</source>
<translation>L’anisotropie apparente N = {anisotropy:.2f} est en butée : les mesures ne la fixent pas ({range}).</translation>
</message>
<message>
<source>The top of the anisotropic layer lies {depth:length} deep ({range}).</source>
<translation>Le toit de la couche anisotrope est à {depth:length} de profondeur ({range}).</translation>
</message>
<message>
<source>The top of the anisotropic layer is put at {depth:length} by a limit, and not by the readings ({range}).</source>
<translation>Le toit de la couche anisotrope est placé à {depth:length} par une borne, et non par les mesures ({range}).</translation>
</message>
<message>
<source>The anisotropic layer reaches the surface, or lies under at most {depth:length.2}.</source>
<translation>La couche anisotrope affleure, ou se trouve sous {depth:length.2} au plus.</translation>
</message>
<message>
<source>The anisotropic layer reaches the surface in the model, but the readings do not limit its depth.</source>
<translation>La couche anisotrope affleure dans le modèle, mais les mesures ne limitent pas sa profondeur.</translation>
</message>
<message>
<source>90 % range: {low} to {high}</source>
<translation>intervalle à 90 % : de {low} à {high}</translation>
</message>
<message>
<source>90 % range: {low} or more</source>
<translation>intervalle à 90 % : {low} ou plus</translation>
</message>
<message>
<source>90 % range: {low:length} to {high:length}</source>
<translation>intervalle à 90 % : de {low:length} à {high:length}</translation>
</message>
<message>
<source>90 % range: {low:length} or more</source>
<translation>intervalle à 90 % : {low:length} ou plus</translation>
</message>
<message>
<source>The anisotropy is significant: the misfit is {rms:percent.1f}, against {isotropic:percent.1f} for the best isotropic model.</source>
<translation>L’anisotropie est significative : l’écart est de {rms:percent.1f}, contre {isotropic:percent.1f} pour le meilleur modèle isotrope.</translation>
</message>
<message>
<source>Fracture porosity {porosity:percent.2}, for water of {water:resistivity}. This assumes the model's dip, one set of thin, parallel, water-filled fractures, and no conducting clay.</source>
<translation>Porosité de fracture de {porosity:percent.2}, pour une eau à {water:resistivity}. Cela suppose le pendage du modèle, une seule famille de fractures fines, parallèles et saturées, et aucune argile conductrice.</translation>
</message>
<message>
<source>Fractures filled with water of {water:resistivity} cannot explain so much anisotropy.</source>
<translation>Des fractures remplies d’eau à {water:resistivity} ne peuvent expliquer une telle anisotropie.</translation>
</message>
<message>
<source>That is the best fit; the model shown has no strike.</source>
<translation>C’est le meilleur ajustement ; le modèle affiché n’a pas de direction.</translation>
</message>
<message>
<source>That is the best fit; the model shown has a strike of {strike}.</source>
<translation>C’est le meilleur ajustement ; le modèle affiché a une direction de {strike}.</translation>
</message>
<message>
<source>The differences between azimuths are not significant: scatter can explain them.</source>
<translation>Les différences entre azimuts ne sont pas significatives : la dispersion peut les expliquer.</translation>
</message>
<message>
<source>The lines do differ by more than the error of one reading, but as lines over uneven ground may, and in no steady direction. More azimuths would tell whether there is a fabric.</source>
<translation>Les lignes diffèrent de plus que l’erreur d’une mesure, mais comme en terrain irrégulier, et sans orientation stable. D’autres azimuts diraient s’il existe une fabrique.</translation>
</message>
<message>
<source>The direction is the mean long axis of the ellipses. Should it prove to be anisotropy, the strike lies along it, or across it where the spacings are short beside the cover.</source>
<translation>L’orientation est celle du grand axe moyen des ellipses. S’il s’agit bien d’anisotropie, la direction lui est parallèle, ou perpendiculaire là où les écartements sont courts devant le recouvrement.</translation>
</message>
<message>
<source>The scatter between azimuths is {ratio:.1f} times the stated error; the test and the ranges allow for that.</source>
<translation>La dispersion entre azimuts vaut {ratio:.1f} fois l’erreur indiquée ; le test et les intervalles en tiennent compte.</translation>
</message>
<message>
<source>The strike is locked, so it is the one that was stated, and not a finding.</source>
<translation>La direction est verrouillée : c’est celle qui a été imposée, non un résultat.</translation>
</message>
<message>
<source>{low:length} to {high:length}</source>
<translation>{low:length} à {high:length}</translation>
</message>
<message>
<source>{spacing:length}</source>
<translation>{spacing:length}</translation>
</message>
<message>
<source>At {name} = {spacings} the ellipse's long axis lies across the strike, as it does under cover. The strike comes from the layered fit, not from the ellipses.</source>
<translation>À {name} = {spacings}, le grand axe de l’ellipse est perpendiculaire à la direction, comme sous un recouvrement. La direction vient de l’ajustement en couches, non des ellipses.</translation>
</message>
<message>
<source>At {name} = {spacings} the ellipse's long axis lies across the strike, through the layering. The strike comes from the layered fit, not from the ellipses.</source>
<translation>À {name} = {spacings}, le grand axe de l’ellipse est perpendiculaire à la direction, du fait de la stratification. La direction vient de l’ajustement en couches, non des ellipses.</translation>
</message>
<message>
<source>A square array reads least along the strike, so its curves are long across it.</source>
<translation>Un dispositif carré donne sa plus faible mesure selon la direction : ses courbes s’allongent donc en travers.</translation>
</message>
<message>
<source>A strike of {strike}, about 90° away, fits about as well with other layers. A wider range of spacings would tell the two apart.</source>
<translation>Une direction de {strike}, à environ 90°, convient presque aussi bien avec d’autres couches. Une gamme d’écartements plus large les départagerait.</translation>
</message>
<message>
<source>So few spacings cannot show a cover, under which the long axis may lie across the strike: the true strike could be 90° away. Measure more spacings to tell.</source>
<translation>Si peu d’écartements ne peuvent montrer un recouvrement, sous lequel le grand axe peut être perpendiculaire à la direction : la vraie direction pourrait être à 90°. Mesurez davantage d’écartements.</translation>
</message>
<message>
<source>One anisotropic layer does not explain all of the change with azimuth: there may be a second fabric, or lateral change.</source>
<translation>Une seule couche anisotrope n’explique pas toute la variation avec l’azimut : il peut y avoir une seconde fabrique, ou une variation latérale.</translation>
</message>
<message>
<source>Any three directions fit an ellipse, so its shape is unchecked. Six are advisable.</source>
<translation>Trois azimuts définissent toujours une ellipse : sa forme n’est donc pas vérifiée. Six sont conseillés.</translation>
</message>
<message>
<source>Odd harmonics make up {share:percent.0f} of the change with azimuth ({rms:percent.1f} RMS), more than noise explains. Layers cannot cause them: suspect lateral change.</source>
<translation>Les harmoniques impairs font {share:percent.0f} de la variation avec l’azimut (RMS de {rms:percent.1f}), plus que n’explique le bruit. Des couches ne peuvent les produire : une variation latérale est à craindre.</translation>
</message>
<message>
<source>Odd harmonics make up {share:percent.0f} of the change with azimuth ({rms:percent.1f} RMS), no more than noise explains.</source>
<translation>Les harmoniques impairs font {share:percent.0f} de la variation avec l’azimut (RMS de {rms:percent.1f}), pas plus que n’explique le bruit.</translation>
</message>
<message>
<source>Lateral change cannot be tested with a centred array: a dipping or nearby boundary can look like anisotropy. One-sided readings over 360° can test it.</source>
<translation>Un dispositif centré ne permet pas de tester une variation latérale : un contact incliné ou proche peut imiter l’anisotropie. Des mesures d’un seul côté sur 360° le permettent.</translation>
</message>
<message>
<source>Lateral change cannot be tested with a centred array (unless these readings were offset to one side): a dipping or nearby boundary can look like anisotropy. One-sided readings over 360° can test it.</source>
<translation>Un dispositif centré ne permet pas de tester une variation latérale (sauf si ces mesures ont été déportées d’un côté) : un contact incliné ou proche peut imiter l’anisotropie. Des mesures d’un seul côté sur 360° le permettent.</translation>
</message>
<message>
<source>Lateral change cannot be tested, because no opposite directions were measured.</source>
<translation>La variation latérale ne peut être testée, faute de mesures en sens opposés.</translation>
</message>
<message numerus="yes">
<source>The robust fit leaves out rows {rows:few}, far from the layered fit.</source>
<translation>
<numerusform>L’ajustement robuste écarte la ligne {rows}, éloignée du modèle.</numerusform>
<numerusform>L’ajustement robuste écarte les lignes {rows:few}, éloignées du modèle.</numerusform>
</translation>
</message>
<message>
<source>The model keeps its fabric, because its strike or λ is locked or bounded.</source>
<translation>Le modèle garde sa fabrique, car sa direction ou son λ est verrouillé ou borné.</translation>
</message>
<message>
<source>Surface potentials cannot show the dip. The model assumes {dip:angle}; λ and the anisotropic layer's thickness depend on that, but strike and N do not.</source>
<translation>Les potentiels de surface ne peuvent montrer le pendage. Le modèle suppose {dip:angle} ; λ et l’épaisseur de la couche anisotrope en dépendent, mais pas la direction ni N.</translation>
</message>
<message>
<source>The stated dip of {dip:angle} is too gentle for so great an N.</source>
<translation>Le pendage indiqué de {dip:angle} est trop faible pour un N si grand.</translation>
</message>
<message>
<source>No dip is given: {cause}</source>
<translation>Aucun pendage n’est donné : {cause}</translation>
</message>
<message>
<source>{name} = {spacing:length}: ratio {ratio:.2f} ± {error:.2f}, {axis}.</source>
<translation>{name} = {spacing:length} : rapport {ratio:.2f} ± {error:.2f}, {axis}.</translation>
</message>
<message>
<source>{name} = {spacing:length}: ratio {ratio:.2f} ± {error:.2f}, {axis}, by crossed squares.</source>
<translation>{name} = {spacing:length} : rapport {ratio:.2f} ± {error:.2f}, {axis}, par carrés croisés.</translation>
</message>
<message>
<source>long axis {axis}</source>
<translation>grand axe {axis}</translation>
</message>
<message>
<source>no different from a circle</source>
<translation>indiscernable d’un cercle</translation>
</message>
<message>
<source>No spacing rises above {noise:percent} noise: the swing with azimuth is at most ± {swing:percent.1f}.</source>
<translation>Aucun écartement ne dépasse un bruit de {noise:percent} : la variation avec l’azimut est au plus de ± {swing:percent.1f}.</translation>
</message>
<message>
<source>Above {noise:percent} noise, the long axis shows {windows}.</source>
<translation>Au-dessus d’un bruit de {noise:percent}, le grand axe apparaît {windows}.</translation>
</message>
<message>
<source>along strike {window}</source>
<translation>selon la direction {window}</translation>
</message>
<message>
<source>across strike {window}</source>
<translation>en travers de la direction {window}</translation>
</message>
<message>
<source>at any spacing</source>
<translation>à tout écartement</translation>
</message>
<message>
<source>from {name} = {low:length.2} on</source>
<translation>à partir de {name} = {low:length.2}</translation>
</message>
<message>
<source>up to {name} = {high:length.2}</source>
<translation>jusqu’à {name} = {high:length.2}</translation>
</message>
<message>
<source>at {name} = {low:length.2} to {high:length.2}</source>
<translation>pour {name} = {low:length.2} à {high:length.2}</translation>
</message>
<message>
<source>A strike needs readings in at least three distinct directions (azimuths 180° apart count as one), but those in use have no azimuth.</source>
<translation>Une direction exige des mesures selon au moins trois azimuts distincts (deux azimuts à 180° comptent pour un), mais celles utilisées n’ont pas d’azimut.</translation>
</message>
<message>
<source>A strike needs readings in at least three distinct directions (azimuths 180° apart count as one), but those in use have only {count}.</source>
<translation>Une direction exige des mesures selon au moins trois azimuts distincts (deux azimuts à 180° comptent pour un), mais celles utilisées n’en ont que {count}.</translation>
</message>
<message>
<source>A locked or bounded fabric keeps the layer count at {layers}; clear that to change it to {asked}.</source>
<translation>Une fabrique verrouillée ou bornée maintient le nombre de couches à {layers} ; libérez-la pour passer à {asked}.</translation>
</message>
<message>
<source>The noise level must be a positive percentage.</source>
<translation>Le niveau de bruit doit être un pourcentage positif.</translation>
</message>
<message>
<source>Only a layer with a fabric has a dip, a strike and a λ.</source>
<translation>Seule une couche dotée d’une fabrique a un pendage, une direction et un λ.</translation>
</message>
<message>
<source>The dip must be above 0° and at most 90°: a flat fabric shows no strike.</source>
<translation>Le pendage doit être supérieur à 0° et au plus de 90° : une fabrique horizontale n’a pas de direction.</translation>
</message>
<message>
<source>λ must be above 1, and at least N = {anisotropy:.4}.</source>
<translation>λ doit dépasser 1, et valoir au moins N = {anisotropy:.4}.</translation>
</message>
<message>
<source>A dip of {dip:angle} would need λ = {coefficient}; the most that can be modelled is {most}.</source>
<translation>Un pendage de {dip:angle} exigerait λ = {coefficient} ; le maximum modélisable est {most}.</translation>
</message>
<message>
<source>The water's resistivity must be positive.</source>
<translation>La résistivité de l’eau doit être positive.</translation>
</message>
<message>
<source>This tensor has λ = {coefficient}; the most that can be modelled is {most}.</source>
<translation>Ce tenseur a λ = {coefficient} ; le maximum modélisable est {most}.</translation>
</message>
<message>
<source>ρT must be positive and ρN at least as large; or else use a full tensor.</source>
<translation>ρT doit être positif et ρN au moins aussi grand ; sinon, utilisez un tenseur complet.</translation>
</message>
<message>
<source>N must lie between 1 and {most}.</source>
<translation>N doit être compris entre 1 et {most}.</translation>
</message>
<message>
<source>The dip must lie between 0° and 90°.</source>
<translation>Le pendage doit être compris entre 0° et 90°.</translation>
</message>
<message>
<source>To keep the fit, layer {layer} must change its thickness, which a lock forbids.</source>
<translation>Pour garder l’ajustement, la couche {layer} doit changer d’épaisseur, ce qu’un verrou interdit.</translation>
</message>
</context>
<context>
<name>messages/column</name>
<message>
<source>Spacing</source>
<translation>Écartement</translation>
</message>
<message>
<source>Azimuth</source>
<translation>Azimut</translation>
</message>
<message>
<source>Error</source>
<translation>Erreur</translation>
</message>
<message>
<source>Chargeability</source>
<translation>Chargeabilité</translation>
</message>
<message>
<source>Probe depth</source>
<translation>Enfoncement</translation>
</message>
<message>
<source>The spacing of the electrodes</source>
<translation>L’écartement des électrodes</translation>
</message>
<message>
<source>Half the potential dipole. Leave it blank if it is not known</source>
<translation>La moitié du dipôle de mesure. Laissez vide si elle est inconnue</translation>
</message>
<message>
<source>The direction of the array, clockwise from north</source>
<translation>L’orientation du dispositif, en sens horaire depuis le nord</translation>
</message>
<message>
<source>Voltage. Press Enter on a blank cell to type R or ρa instead</source>
<translation>Tension. Appuyez sur Entrée dans une cellule vide pour saisir plutôt R ou ρa</translation>
</message>
<message>
<source>Current</source>
<translation>Courant</translation>
</message>
<message>
<source>Resistance, V/I</source>
<translation>Résistance, V/I</translation>
</message>
<message>
<source>Apparent resistivity: as typed, or in grey if it is K·V/I</source>
<translation>Résistivité apparente : telle que saisie, ou en gris si c’est K·V/I</translation>
</message>
<message>
<source>If blank, the noise is estimated from the curve</source>
<translation>Si vide, le bruit est estimé d’après la courbe</translation>
</message>
<message>
<source>Apparent chargeability. It may be negative, or blank where it was not measured</source>
<translation>Chargeabilité apparente. Elle peut être négative, ou vide si elle n’a pas été mesurée</translation>
</message>
<message>
<source>How deep the probes were driven. It corrects K; blank is the surface</source>
<translation>L’enfoncement des piquets. Il corrige K ; vide signifie en surface</translation>
</message>
<message>
<source>The length of each dipole</source>
<translation>La longueur de chaque dipôle</translation>
</message>
<message>
<source>The gap between the two dipoles, in dipole lengths</source>
<translation>L’intervalle entre les deux dipôles, en longueurs de dipôle</translation>
</message>
<message>
<source>The position of current electrode A along the line</source>
<translation>La position de l’électrode de courant A le long de la ligne</translation>
</message>
<message>
<source>The position of current electrode B along the line. Leave it blank if B is remote</source>
<translation>La position de l’électrode de courant B le long de la ligne. Laissez vide si B est à l’infini</translation>
</message>
<message>
<source>The position of potential electrode M along the line</source>
<translation>La position de l’électrode de potentiel M le long de la ligne</translation>
</message>
<message>
<source>The position of potential electrode N along the line. Leave it blank if N is remote</source>
<translation>La position de l’électrode de potentiel N le long de la ligne. Laissez vide si N est à l’infini</translation>
</message>
<message>
<source>How far A stands to the right of the line</source>
<translation>Le déport de A à droite de la ligne</translation>
</message>
<message>
<source>How far B stands to the right of the line</source>
<translation>Le déport de B à droite de la ligne</translation>
</message>
<message>
<source>How far M stands to the right of the line</source>
<translation>Le déport de M à droite de la ligne</translation>
</message>
<message>
<source>How far N stands to the right of the line</source>
<translation>Le déport de N à droite de la ligne</translation>
</message>
</context>
<context>
<name>messages/decision</name>
<message>
<source>{title} ({number})</source>
<translation>{title} ({number})</translation>
</message>
<message>
<source>The model is marked final, so it is left as it is.</source>
<translation>Le modèle est marqué définitif : il reste tel quel.</translation>
</message>
<message numerus="yes">
<source>{names:few} are final, and were left as they are.</source>
<translation>
<numerusform>{names:few} est définitif, et reste tel quel.</numerusform>
<numerusform>{names:few} sont définitifs, et restent tels quels.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>{names:few} are final: they were left as they are, and their neighbours are tied to them.</source>
<translation>
<numerusform>{names:few} est définitif : il reste tel quel, et ses voisins lui sont liés.</numerusform>
<numerusform>{names:few} sont définitifs : ils restent tels quels, et leurs voisins leur sont liés.</numerusform>
</translation>
</message>
<message>
<source>The model before is kept under Alternatives, as “{title}”.</source>
<translation>Le modèle précédent est conservé dans Variantes, sous le nom « {title} ».</translation>
</message>
<message>
<source>The earlier models of {names:few} are kept under Alternatives.</source>
<translation>Les modèles précédents de {names:few} sont conservés dans Variantes.</translation>
</message>
<message>
<source>The model is marked final, so it is left as it is; the strike and the layers printed are those of a fresh fit.</source>
<translation>Le modèle est marqué définitif et reste tel quel ; la direction et les couches indiquées sont celles d’un nouvel ajustement.</translation>
</message>
<message numerus="yes">
<source>The models of {names:few} are final, so they are left as they are.</source>
<translation>
<numerusform>Le modèle de {names:few} est définitif et reste tel quel. Pour le modifier, désactivez Définitif (F7).</numerusform>
<numerusform>Les modèles de {names:few} sont définitifs et restent tels quels.</numerusform>
</translation>
</message>
</context>
<context>
<name>messages/example</name>
<message>
<source>{name} (synthetic)</source>
<translation>{name} (synthétique)</translation>
</message>
<message>
<source>Synthetic: computed from a known model, with {noise:percent} noise.</source>
<translation>Synthétique : calculé d’après un modèle connu, avec {noise:percent} de bruit.</translation>
</message>
<message>
<source>Synthetic example: a sand aquifer over clay</source>
<translation>Exemple synthétique : un aquifère sableux sur argile</translation>
</message>
<message>
<source>Synthetic example: a faulted valley</source>
<translation>Exemple synthétique : une vallée faillée</translation>
</message>
<message>
<source>Line 1</source>
<translation>Profil 1</translation>
</message>
<message>
<source>Laterite</source>
<translation>Latérite</translation>
</message>
<message>
<source>Weathered granite</source>
<translation>Granite altéré</translation>
</message>
<message>
<source>Fresh granite</source>
<translation>Granite sain</translation>
</message>
<message>
<source>Fractured bedrock</source>
<translation>Socle fracturé</translation>
</message>
<message>
<source>Fractured bedrock survey</source>
<translation>Étude d’un socle fracturé</translation>
</message>
<message>
<source>Computed, with 2 % noise, for 8 m of 600 Ω·m over vertical fractures that strike 65° (ρM = 350 Ω·m, λ = 1.6).</source>
<translation>Calculé, avec 2 % de bruit, pour 8 m à 600 Ω·m sur des fractures verticales de direction 65° (ρM = 350 Ω·m, λ = 1,6).</translation>
</message>
<message>
<source>Anisotropic half-space</source>
<translation>Demi-espace anisotrope</translation>
</message>
<message>
<source>Anisotropic half-space at four dips</source>
<translation>Demi-espace anisotrope à quatre pendages</translation>
</message>
<message>
<source>Show the polar panel as ρa/ρM: it reads 1 along strike and 1/N across it.</source>
<translation>Affichez le diagramme polaire en ρa/ρM : il vaut 1 selon la direction et 1/N en travers.</translation>
</message>
<message>
<source>Dip {dip:angle}</source>
<translation>Pendage {dip:angle}</translation>
</message>
<message>
<source>Flat fabric over 100 Ω·m</source>
<translation>Fabrique horizontale sur 100 Ω·m</translation>
</message>
<message>
<source>A flat fabric gives circles. They grow from ρM = 50 Ω·m towards 100 Ω·m.</source>
<translation>Une fabrique horizontale donne des cercles. Ils croissent de ρM = 50 Ω·m vers 100 Ω·m.</translation>
</message>
<message>
<source>100 Ω·m over flat fabric</source>
<translation>100 Ω·m sur fabrique horizontale</translation>
</message>
<message>
<source>A flat fabric gives circles. They shrink from 100 Ω·m towards ρM = 50 Ω·m.</source>
<translation>Une fabrique horizontale donne des cercles. Ils décroissent de 100 Ω·m vers ρM = 50 Ω·m.</translation>
</message>
<message>
<source>100 Ω·m over dipping fabric</source>
<translation>100 Ω·m sur fabrique inclinée</translation>
</message>
<message>
<source>Short spacings give near-circles. At long ones the long axis lies along strike.</source>
<translation>Les petits écartements donnent presque des cercles. Aux grands, le grand axe suit la direction.</translation>
</message>
<message>
<source>Dipping fabric between layers</source>
<translation>Fabrique inclinée entre deux couches</translation>
</message>
<message>
<source>Short spacings give circles. At AB/2 = 160 m a clear ellipse lies along strike.</source>
<translation>Les petits écartements donnent des cercles. À AB/2 = 160 m, une ellipse nette suit la direction.</translation>
</message>
<message>
<source>Village water supply (synthetic)</source>
<translation>Alimentation en eau d’un village (synthétique)</translation>
</message>
<message>
<source>Clay and sand told apart by IP (synthetic)</source>
<translation>Argile et sable distingués par la PP (synthétique)</translation>
</message>
<message>
<source>Dipoles and poles (synthetic)</source>
<translation>Dipôles et pôles (synthétique)</translation>
</message>
<message>
<source>Earthing test in feet (synthetic)</source>
<translation>Mesure de terre en pieds (synthétique)</translation>
</message>
<message>
<source>North–south</source>
<translation>Nord–sud</translation>
</message>
<message>
<source>East–west</source>
<translation>Est–ouest</translation>
</message>
</context>
<context>
<name>messages/export</name>
<message>
<source>Workbook of all tables</source>
<translation>Classeur de tous les tableaux</translation>
</message>
<message>
<source>Readings and residuals</source>
<translation>Mesures et résidus</translation>
</message>
<message>
<source>Models with ranges</source>
<translation>Modèles avec intervalles</translation>
</message>
<message>
<source>Resampled curves</source>
<translation>Courbes rééchantillonnées</translation>
</message>
<message>
<source>Azimuthal results</source>
<translation>Résultats azimutaux</translation>
</message>
<message>
<source>IPI2Win curves and models</source>
<translation>Courbes et modèles IPI2Win</translation>
</message>
<message>
<source>pyGIMLi soundings</source>
<translation>Sondages pyGIMLi</translation>
</message>
<message>
<source>There are no readings or models to write.</source>
<translation>Il n’y a ni mesures ni modèles à écrire.</translation>
</message>
<message>
<source>There are no readings to write.</source>
<translation>Il n’y a pas de mesures à écrire.</translation>
</message>
<message>
<source>No sounding has a single curve to resample.</source>
<translation>Aucun sondage n’a de courbe unique à rééchantillonner.</translation>
</message>
<message>
<source>No sounding has a model yet.</source>
<translation>Aucun sondage n’a encore de modèle.</translation>
</message>
<message>
<source>No sounding has more than one azimuth.</source>
<translation>Aucun sondage n’a plus d’un azimut.</translation>
</message>
<message>
<source>A .ves file needs two readings in use of a Schlumberger or Wenner array along one azimuth, and no sounding has them.</source>
<translation>Un fichier .ves exige deux mesures utilisées d’un dispositif Schlumberger ou Wenner selon un seul azimut, et aucun sondage ne les a.</translation>
</message>
<message>
<source>An IPI2Win file needs two spacings in use of a Schlumberger array along one azimuth, and no sounding has them.</source>
<translation>Un fichier IPI2Win exige deux écartements utilisés d’un dispositif Schlumberger selon un seul azimut, et aucun sondage ne les a.</translation>
</message>
<message>
<source>A sheet holds {most:,} rows, and “{table}” has {rows:,}; write CSV, or choose fewer soundings.</source>
<translation>Une feuille contient {most:,} lignes, et « {table} » en a {rows:,} ; écrivez un CSV, ou choisissez moins de sondages.</translation>
</message>
<message>
<source>Wrote {files:,} files, from {first} to {last}.</source>
<translation>{files:,} fichiers écrits, de {first} à {last}.</translation>
</message>
<message>
<source>A file's curves must start at one AB/2, so they were shared among {files}.</source>
<translation>Les courbes d’un fichier doivent commencer au même AB/2 : elles ont été réparties entre {files}.</translation>
</message>
<message>
<source>“{name}” has no ranges: {cause}</source>
<translation>« {name} » n’a pas d’intervalles : {cause}</translation>
</message>
<message>
<source>“{name}” has no azimuthal result: {cause}</source>
<translation>« {name} » n’a pas de résultat azimutal : {cause}</translation>
</message>
<message>
<source>{remark}: {names:few}.</source>
<translation>{remark} : {names:few}.</translation>
</message>
<message>
<source>“{name}”</source>
<translation>« {name} »</translation>
</message>
<message>
<source>pyGIMLi needs an MN, so {share:percent} of AB was written for</source>
<translation>pyGIMLi exige un MN : on a écrit {share:percent} de AB pour</translation>
</message>
<message>
<source>pyGIMLi needs errors, so {error:percent} was written for</source>
<translation>pyGIMLi exige des erreurs : on a écrit {error:percent} pour</translation>
</message>
<message>
<source>The format cannot lock a depth, so those locks were lost for</source>
<translation>Le format ne peut verrouiller une profondeur : ces verrous sont perdus pour</translation>
</message>
<message>
<source>{file} was not written, for want of isotropic models of</source>
<translation>{file} n’a pas été écrit, faute de modèles isotropes pour</translation>
</message>
<message>
<source>The format has no MN, so segments were joined and MN left out for</source>
<translation>Le format n’a pas de MN : les segments ont été raccordés et MN omis pour</translation>
</message>
<message>
<source>The curves share one list of AB/2, so values were interpolated for</source>
<translation>Les courbes partagent une même liste de AB/2 : des valeurs ont été interpolées pour</translation>
</message>
<message>
<source>Left out for having {having}</source>
<translation>Omis ({having})</translation>
</message>
<message>
<source>an array other than {arrays:or}</source>
<translation>un dispositif autre que {arrays:or}</translation>
</message>
<message>
<source>several azimuths</source>
<translation>plusieurs azimuts</translation>
</message>
<message>
<source>fewer than two spacings in use</source>
<translation>moins de deux écartements utilisés</translation>
</message>
<message>
<source>no readings</source>
<translation>aucune mesure</translation>
</message>
<message>
<source>no readings in use</source>
<translation>aucune mesure utilisée</translation>
</message>
<message>
<source>no model</source>
<translation>aucun modèle</translation>
</message>
</context>
<context>
<name>messages/figure</name>
<message>
<source>There is no curve to draw: it needs readings or a model.</source>
<translation>Aucune courbe à tracer : il faut des mesures ou un modèle.</translation>
</message>
<message>
<source>There is no overlay to draw: it needs readings or a model.</source>
<translation>Aucune superposition à tracer : il faut des mesures ou un modèle.</translation>
</message>
<message>
<source>There is no polar plot to draw: it needs readings along more than one azimuth.</source>
<translation>Aucun diagramme polaire à tracer : il faut des mesures selon plusieurs azimuts.</translation>
</message>
<message>
<source>There is no map to draw: it needs stations with positions.</source>
<translation>Aucune carte à tracer : il faut des stations avec leur position.</translation>
</message>
<message>
<source>There is no contoured map to draw: it needs stations with positions.</source>
<translation>Aucune carte d’isovaleurs à tracer : il faut des stations avec leur position.</translation>
</message>
<message>
<source>There is no section to draw: it needs a line of stations with models.</source>
<translation>Aucune coupe à tracer : il faut un profil de stations avec modèles.</translation>
</message>
<message>
<source>There is no geological section to draw: it needs a setting, and a line of stations with models.</source>
<translation>Aucune coupe géologique à tracer : il faut un contexte, et un profil de stations avec modèles.</translation>
</message>
<message>
<source>There is no pseudo-section to draw: it needs a line of stations with readings.</source>
<translation>Aucune pseudo-section à tracer : il faut un profil de stations avec mesures.</translation>
</message>
</context>
<context>
<name>messages/file</name>
<message>
<source>{file} is not a file.</source>
<translation>{file} n’est pas un fichier.</translation>
</message>
<message>
<source>{file} could not be read: {cause}.</source>
<translation>{file} n’a pas pu être lu : {cause}.</translation>
</message>
<message>
<source>{file} could not be written: {cause}.</source>
<translation>{file} n’a pas pu être écrit : {cause}.</translation>
</message>
<message>
<source>{file} was written, but a file that belongs with it was not. Close the programs that use them, and write them again.</source>
<translation>{file} a été écrit, mais pas un fichier qui l’accompagne. Fermez les programmes qui les utilisent, et écrivez-les de nouveau.</translation>
</message>
<message>
<source>the disk is full</source>
<translation>le disque est plein</translation>
</message>
<message>
<source>your share of the disk is full</source>
<translation>votre quota de disque est atteint</translation>
</message>
<message>
<source>the disk does not take a file of this size</source>
<translation>le disque n’accepte pas un fichier de cette taille</translation>
</message>
<message>
<source>the disk is read-only</source>
<translation>le disque est en lecture seule</translation>
</message>
<message>
<source>its folder is read-only, or another program has the file open</source>
<translation>son dossier est en lecture seule, ou un autre programme a ouvert le fichier</translation>
</message>
<message>
<source>another program, such as a spreadsheet, a virus scanner or a sync client, is holding it. The file is as it was. Try again, or choose another name</source>
<translation>un autre programme, tableur, antivirus ou outil de synchronisation, le retient. Le fichier est inchangé. Réessayez, ou choisissez un autre nom</translation>
</message>
<message>
<source>its folder does not exist</source>
<translation>son dossier n’existe pas</translation>
</message>
<message>
<source>it is a folder</source>
<translation>c’est un dossier</translation>
</message>
<message>
<source>its folder is read-only</source>
<translation>son dossier est en lecture seule</translation>
</message>
<message>
<source>the file is read-only</source>
<translation>le fichier est en lecture seule</translation>
</message>
<message>
<source>it is not an ordinary file</source>
<translation>ce n’est pas un fichier ordinaire</translation>
</message>
</context>
<context>
<name>messages/fit</name>
<message>
<source>A lower bound of {low:g} lies above its upper bound of {high:g}.</source>
<translation>Une borne inférieure de {low:g} dépasse sa borne supérieure de {high:g}.</translation>
</message>
<message>
<source>The locks and bounds down to the base of layer {layer} cannot all hold.</source>
<translation>Les verrous et bornes jusqu’à la base de la couche {layer} sont incompatibles.</translation>
</message>
<message>
<source>The error must be a positive percentage, not {error:g}.</source>
<translation>L’erreur doit être un pourcentage positif, et non {error:g}.</translation>
</message>
<message>
<source>These ranges are for isotropic models only.</source>
<translation>Ces intervalles ne valent que pour les modèles isotropes.</translation>
</message>
<message>
<source>Layer {layer} could vanish: the readings can do with fewer layers.</source>
<translation>La couche {layer} pourrait disparaître : les mesures se contentent de moins de couches.</translation>
</message>
<message>
<source>Of layer {layer}, only the conductance S = h/ρ is resolved: {low} to {high} S.</source>
<translation>De la couche {layer}, seule la conductance S = h/ρ est résolue : de {low} à {high} S.</translation>
</message>
<message>
<source>Of layer {layer}, only the transverse resistance T = h·ρ is resolved: {low:transverse_resistance#} to {high:transverse_resistance}.</source>
<translation>De la couche {layer}, seule la résistance transversale T = h·ρ est résolue : de {low:transverse_resistance#} à {high:transverse_resistance}.</translation>
</message>
</context>
<context>
<name>messages/format</name>
<message>
<source>it has induced-polarisation rows, whose layout in IPI2Win files is not known</source>
<translation>il contient des lignes de polarisation provoquée, dont la disposition dans IPI2Win est inconnue</translation>
</message>
<message>
<source>“{found}” stands where “{name}” should</source>
<translation>« {found} » figure à la place de « {name} »</translation>
</message>
<message>
<source>it does not list the {count:,} stations of the readings</source>
<translation>il ne liste pas les {count:,} stations des mesures</translation>
</message>
<message>
<source>its spacings are in {name}, which is not in the same folder</source>
<translation>ses écartements sont dans {name}, qui n’est pas dans le même dossier</translation>
</message>
<message>
<source>there are more readings than {name} has spacings</source>
<translation>il y a plus de mesures que {name} n’a d’écartements</translation>
</message>
<message>
<source>it is a kind of Syscal memory dump that is not known; export it as text from Prosys</source>
<translation>c’est un type inconnu de mémoire Syscal ; exportez-le en texte depuis Prosys</translation>
</message>
</context>
<context>
<name>messages/geology</name>
<message>
<source>Weathered basement</source>
<translation>Socle altéré</translation>
</message>
<message>
<source>Sediments</source>
<translation>Sédimentaire</translation>
</message>
<message>
<source>cover</source>
<translation>recouvrement</translation>
</message>
<message>
<source>aquifer</source>
<translation>aquifère</translation>
</message>
<message>
<source>aquitard</source>
<translation>aquitard</translation>
</message>
<message>
<source>bedrock</source>
<translation>socle</translation>
</message>
<message>
<source>Plain</source>
<translation>Uni</translation>
</message>
<message>
<source>Soil</source>
<translation>Sol</translation>
</message>
<message>
<source>Clay</source>
<translation>Argile</translation>
</message>
<message>
<source>Silt</source>
<translation>Limon</translation>
</message>
<message>
<source>Sand</source>
<translation>Sable</translation>
</message>
<message>
<source>Gravel</source>
<translation>Gravier</translation>
</message>
<message>
<source>Limestone</source>
<translation>Calcaire</translation>
</message>
<message>
<source>Weathered rock</source>
<translation>Altérites</translation>
</message>
<message>
<source>Fractured rock</source>
<translation>Roche fissurée</translation>
</message>
<message>
<source>Crystalline rock</source>
<translation>Roche cristalline</translation>
</message>
<message>
<source>Volcanic rock</source>
<translation>Roche volcanique</translation>
</message>
<message>
<source>Topsoil</source>
<translation>Terre végétale</translation>
</message>
<message>
<source>Clayey weathered rock</source>
<translation>Altérites argileuses</translation>
</message>
<message>
<source>Bedrock</source>
<translation>Socle</translation>
</message>
<message>
<source>Dry sand</source>
<translation>Sable sec</translation>
</message>
<message>
<source>Sand or gravel</source>
<translation>Sable ou gravier</translation>
</message>
<message>
<source>Silt or clay</source>
<translation>Limon ou argile</translation>
</message>
<message>
<source>Clay or salt water</source>
<translation>Argile ou eau salée</translation>
</message>
<message>
<source>poor</source>
<translation>mauvais</translation>
</message>
<message>
<source>weak</source>
<translation>faible</translation>
</message>
<message>
<source>moderate</source>
<translation>moyen</translation>
</message>
<message>
<source>good</source>
<translation>bon</translation>
</message>
<message>
<source>very good</source>
<translation>très bon</translation>
</message>
<message>
<source>from {top:length#} to {base:length}</source>
<translation>de {top:length#} à {base:length}</translation>
</message>
<message>
<source>below {top:length}</source>
<translation>au-dessous de {top:length}</translation>
</message>
<message>
<source>at all depths</source>
<translation>à toute profondeur</translation>
</message>
<message>
<source>The ground {place} has {resistivity:resistivity}, and is interpreted as “{unit}”.</source>
<translation>Le terrain {place} a une résistivité de {resistivity:resistivity}, et est interprété comme « {unit} ».</translation>
</message>
<message>
<source>The ground {place} has {resistivity:resistivity}, and may be “{unit}”.</source>
<translation>Le terrain {place} a une résistivité de {resistivity:resistivity}, et pourrait être « {unit} ».</translation>
</message>
<message>
<source>A unit needs a name.</source>
<translation>Une unité doit avoir un nom.</translation>
</message>
<message>
<source>There is a unit called “{name}” already.</source>
<translation>Il existe déjà une unité nommée « {name} ».</translation>
</message>
<message>
<source>The lower limit of “{name}” must be less than its upper one.</source>
<translation>La limite inférieure de « {name} » doit être plus petite que la supérieure.</translation>
</message>
</context>
<context>
<name>messages/input</name>
<message>
<source>The values given for {name} must be numbers.</source>
<translation>Les valeurs données pour {name} doivent être des nombres.</translation>
</message>
<message>
<source>Give {name} as one number, or as a flat list with one per reading.</source>
<translation>Donnez {name} comme un seul nombre, ou comme une liste simple d’un nombre par mesure.</translation>
</message>
<message>
<source>Give the position of {name} as (north, east), once or per reading.</source>
<translation>Donnez la position de {name} sous la forme (nord, est), une fois ou par mesure.</translation>
</message>
<message>
<source>Give one value, or one per reading; the counts are {counts}.</source>
<translation>Donnez une valeur, ou une par mesure ; il y en a {counts}.</translation>
</message>
<message>
<source>Give the points as (north, east) pairs, one per row.</source>
<translation>Donnez les points par paires (nord, est), une par ligne.</translation>
</message>
<message>
<source>Point {point} is not a finite position near enough to the electrode.</source>
<translation>Le point {point} n’est pas une position finie assez proche de l’électrode.</translation>
</message>
<message>
<source>Point {point} lies on the electrode, where the field is infinite.</source>
<translation>Le point {point} est sur l’électrode, où le champ est infini.</translation>
</message>
<message>
<source>the resistivity tensors</source>
<translation>les tenseurs de résistivité</translation>
</message>
<message>
<source>the positions</source>
<translation>les positions</translation>
</message>
<message>
<source>the position of {name}</source>
<translation>la position de {name}</translation>
</message>
<message>
<source>the side</source>
<translation>le côté</translation>
</message>
<message>
<source>the azimuth</source>
<translation>l’azimut</translation>
</message>
<message>
<source>Reading {reading}: {cause}.</source>
<translation>Mesure {reading} : {cause}.</translation>
</message>
<message>
<source>a potential electrode stands on a current one</source>
<translation>une électrode de potentiel est sur une électrode de courant</translation>
</message>
<message>
<source>M and N are at one potential, so K is infinite</source>
<translation>M et N sont au même potentiel : K est infini</translation>
</message>
<message>
<source>{name} must be positive and finite</source>
<translation>{name} doit avoir une valeur positive et finie</translation>
</message>
<message>
<source>MN/2 must be positive</source>
<translation>MN/2 doit être positif</translation>
</message>
<message>
<source>the azimuth must be a finite number</source>
<translation>l’azimut doit être un nombre fini</translation>
</message>
<message>
<source>the position of {name} must be finite</source>
<translation>la position de {name} doit être finie</translation>
</message>
</context>
<context>
<name>messages/interpret</name>
<message>
<source>The method must be {methods:or}, not “{given}”.</source>
<translation>La méthode doit être {methods:or}, et non « {given} ».</translation>
</message>
<message>
<source>The layer count must be a whole number from 1 to {most}, not {given}.</source>
<translation>Le nombre de couches doit être un entier de 1 à {most}, et non {given}.</translation>
</message>
<message>
<source>The confidence p must lie between 0 and 100 %, not {given:g}.</source>
<translation>La confiance p doit être comprise entre 0 et 100 %, et non {given:g}.</translation>
</message>
<message>
<source>The model's locks and bounds need more layers than {layers}; clear some first.</source>
<translation>Les verrous et bornes du modèle exigent plus de {layers} couches ; retirez-en d’abord.</translation>
</message>
<message>
<source>The layer count is kept, because the model has locks or labels.</source>
<translation>Le nombre de couches est conservé, car le modèle a des verrous ou des libellés.</translation>
</message>
<message>
<source>The curve is rough, so p was widened to {confidence:percent.6}.</source>
<translation>La courbe est irrégulière : p a été élargi à {confidence:percent.6}.</translation>
</message>
<message>
<source>The direct method finds only {layers} of the layers.</source>
<translation>La méthode directe ne trouve que {layers} des couches.</translation>
</message>
<message>
<source>This method keeps neither locks nor the layer count, so the model that you marked is kept as an alternative.</source>
<translation>Cette méthode ne garde ni les verrous ni le nombre de couches : votre modèle annoté est conservé comme variante.</translation>
</message>
</context>
<context>
<name>messages/kind</name>
<message>
<source>it is a blank form, with electrode distances but no readings</source>
<translation>c’est une fiche vierge, avec des écartements mais sans mesures</translation>
</message>
<message>
<source>its K is that of two dipoles, not of the array that its headers name, and fits no dipoles in line</source>
<translation>son K est celui de deux dipôles, non du dispositif de ses en-têtes, et ne convient à aucun dipôle en ligne</translation>
</message>
<message>
<source>it holds IPI2Win models only; open the .dat of the same name</source>
<translation>il ne contient que des modèles IPI2Win ; ouvrez le .dat du même nom</translation>
</message>
<message>
<source>it holds electrode distances but no readings: no column holds apparent resistivity, resistance, or V and I</source>
<translation>il contient des écartements mais pas de mesures : aucune colonne de résistivité apparente, de résistance, ou de V et I</translation>
</message>
<message>
<source>it is a multi-electrode imaging line, not a sounding: the centre of the array moves from row to row</source>
<translation>c’est un panneau multi-électrodes, non un sondage : le centre du dispositif se déplace d’une ligne à l’autre</translation>
</message>
<message>
<source>it holds layered models, not readings</source>
<translation>il contient des modèles en couches, non des mesures</translation>
</message>
<message>
<source>it does not give the positions of all four electrodes</source>
<translation>il ne donne pas la position des quatre électrodes</translation>
</message>
<message>
<source>it holds no readings</source>
<translation>il ne contient pas de mesures</translation>
</message>
<message>
<source>it holds notes</source>
<translation>il contient des notes</translation>
</message>
<message>
<source>it is another table</source>
<translation>c’est un autre tableau</translation>
</message>
<message>
<source>it is a plan of measurements, with no readings</source>
<translation>c’est un programme de mesures, sans résultats</translation>
</message>
<message>
<source>it holds positions or heights along a line, not the spacings of a sounding</source>
<translation>il contient des positions ou des altitudes le long d’une ligne, non les écartements d’un sondage</translation>
</message>
<message>
<source>it holds models or other results, not readings</source>
<translation>il contient des modèles ou d’autres résultats, non des mesures</translation>
</message>
<message>
<source>it holds a SONET model only; open the .EXP of the same name</source>
<translation>il ne contient qu’un modèle SONET ; ouvrez le .EXP du même nom</translation>
</message>
<message>
<source>it holds SONET spacings only; open the .EXP that names it</source>
<translation>il ne contient que des écartements SONET ; ouvrez le .EXP qui le cite</translation>
</message>
<message>
<source>it lists positions along a line, as a traverse does, not the spacings of a sounding</source>
<translation>il liste des positions le long d’une ligne, comme un traîné, non les écartements d’un sondage</translation>
</message>
<message>
<source>it is a traverse, not a sounding: the station moves and the spacing stays</source>
<translation>c’est un traîné, non un sondage : la station se déplace et l’écartement reste fixe</translation>
</message>
</context>
<context>
<name>messages/label</name>
<message>
<source>“{label}”</source>
<translation>« {label} »</translation>
</message>
<message numerus="yes">
<source>The labels {labels} are dropped: no layers of the new model match their rocks.</source>
<translation>
<numerusform>Le libellé {labels} est supprimé : aucune couche du nouveau modèle ne correspond à sa roche.</numerusform>
<numerusform>Les libellés {labels} sont supprimés : aucune couche du nouveau modèle ne correspond à leurs roches.</numerusform>
</translation>
</message>
</context>
<context>
<name>messages/lateral</name>
<message>
<source>{name}: {cause}</source>
<translation>{name} : {cause}</translation>
</message>
<message>
<source>The tie strength must be from 0 to {most:g}, not {given:g}.</source>
<translation>La force des liens doit aller de 0 à {most:g}, et non {given:g}.</translation>
</message>
<message numerus="yes">
<source>The boundaries at {depths:length} are borrowed from the neighbouring stations, and not measured: they lie below this station's depth of investigation of about {reach:length.2}.</source>
<translation>
<numerusform>L’interface à {depths:length} est empruntée aux stations voisines, et non mesurée : elle est sous la profondeur d’investigation de cette station, d’environ {reach:length.2}.</numerusform>
<numerusform>Les interfaces à {depths:length} sont empruntées aux stations voisines, et non mesurées : elles sont sous la profondeur d’investigation de cette station, d’environ {reach:length.2}.</numerusform>
</translation>
</message>
<message>
<source>Deep boundaries are borrowed from the neighbours, and not measured, at {names:few}.</source>
<translation>Les interfaces profondes sont empruntées aux voisines, et non mesurées, à {names:few}.</translation>
</message>
<message>
<source>Labels that match no layer any more are dropped at {names:few}.</source>
<translation>Les libellés qui ne correspondent plus à aucune couche sont supprimés à {names:few}.</translation>
</message>
</context>
<context>
<name>messages/limit</name>
<message>
<source>it has more than the limit of {most:,} cells</source>
<translation>il dépasse la limite de {most:,} cellules</translation>
</message>
<message>
<source>it has more than the limit of {most:,} columns</source>
<translation>il dépasse la limite de {most:,} colonnes</translation>
</message>
<message>
<source>its cells reach to row {row:,} and column {column:,}, which makes more than the limit of {most:,}</source>
<translation>ses cellules vont jusqu’à la ligne {row:,} et à la colonne {column:,}, ce qui dépasse la limite de {most:,}</translation>
</message>
<message>
<source>its first {rows:,} rows hold hardly any readings</source>
<translation>ses {rows:,} premières lignes ne contiennent presque aucune mesure</translation>
</message>
<message>
<source>line {line} has more than the limit of {most:,} characters</source>
<translation>la ligne {line} dépasse la limite de {most:,} caractères</translation>
</message>
<message>
<source>it has more than the limit of {most:,} lines</source>
<translation>il dépasse la limite de {most:,} lignes</translation>
</message>
<message>
<source>a sounding has more than the limit of {most:,} readings</source>
<translation>un sondage dépasse la limite de {most:,} mesures</translation>
</message>
<message>
<source>it has more than the limit of {most:,} readings</source>
<translation>il dépasse la limite de {most:,} mesures</translation>
</message>
<message>
<source>it is larger than the limit of {most} MB</source>
<translation>il dépasse la limite de {most} Mo</translation>
</message>
<message>
<source>it has more than the limit of {most:,} soundings</source>
<translation>il dépasse la limite de {most:,} sondages</translation>
</message>
<message>
<source>it unpacks to {size:,} MB, beyond the limit of {most} MB</source>
<translation>décompressé, il fait {size:,} Mo, au-delà de la limite de {most} Mo</translation>
</message>
</context>
<context>
<name>messages/line</name>
<message>
<source>All stations</source>
<translation>Toutes les stations</translation>
</message>
<message>
<source>The stations are spaced evenly, because they have no positions or distances along the line.</source>
<translation>Les stations sont espacées régulièrement, faute de positions ou de distances le long du profil.</translation>
</message>
<message>
<source>The stations have one coordinate only, which is taken as the distance along the line.</source>
<translation>Les stations n’ont qu’une coordonnée, prise pour la distance le long du profil.</translation>
</message>
<message>
<source>Spaced evenly, for want of a position: {names:few}.</source>
<translation>Espacées régulièrement, faute de position : {names:few}.</translation>
</message>
<message>
<source>The positions are taken as longitude and latitude.</source>
<translation>Les positions sont prises pour des longitudes et latitudes.</translation>
</message>
<message>
<source>Elevation taken from the neighbours: {names:few}.</source>
<translation>Altitude tirée des voisines : {names:few}.</translation>
</message>
</context>
<context>
<name>messages/line_fault</name>
<message>
<source>line {line}: {cause}</source>
<translation>ligne {line} : {cause}</translation>
</message>
<message>
<source>{wanted} should number {due}, not {found}</source>
<translation>pour {wanted}, il en faut {due}, et non {found}</translation>
</message>
<message>
<source>electrode {number:g} is not among those whose positions are listed</source>
<translation>l’électrode {number:g} n’est pas de celles dont la position est donnée</translation>
</message>
<message>
<source>it ends at line {line}, before {wanted}</source>
<translation>il s’arrête à la ligne {line}, avant {wanted}</translation>
</message>
<message>
<source>the reading has no value</source>
<translation>la mesure n’a pas de valeur</translation>
</message>
<message>
<source>each {quantity} must lie between {low:g} and {high:g}</source>
<translation>chaque {quantity} doit être entre {low:g} et {high:g}</translation>
</message>
<message>
<source>{wanted} must be a whole number up to {most:,}, not {value:g}</source>
<translation>{wanted} doit être un entier jusqu’à {most:,}, et non {value:g}</translation>
</message>
<message>
<source>“{word}” stands among {wanted}</source>
<translation>« {word} » figure parmi {wanted}</translation>
</message>
</context>
<context>
<name>messages/list</name>
<message>
<source>{first} and {last}</source>
<translation>{first} et {last}</translation>
</message>
<message>
<source>{first} or {last}</source>
<translation>{first} ou {last}</translation>
</message>
<message>
<source>{count:,} more</source>
<translation>{count:,} autres</translation>
</message>
</context>
<context>
<name>messages/log</name>
<message>
<source>“{text}” is not a depth below ground, in {:length}.</source>
<translation>« {text} » n’est pas une profondeur sous le sol, en {:length}.</translation>
</message>
<message>
<source>Row {row} does not begin with a depth.</source>
<translation>La ligne {row} ne commence pas par une profondeur.</translation>
</message>
<message>
<source>A log needs rows of depths and lithology.</source>
<translation>Une coupe de forage exige des lignes de profondeurs et de lithologie.</translation>
</message>
<message>
<source>Interval {interval} would run from {top:length.6} to {base:length.6}: its base must lie below its top.</source>
<translation>L’intervalle {interval} irait de {top:length.6} à {base:length.6} : sa base doit être sous son toit.</translation>
</message>
<message>
<source>Interval {interval} would overlap the one above it.</source>
<translation>L’intervalle {interval} chevaucherait celui du dessus.</translation>
</message>
<message>
<source>Boundary {boundary} cannot move to {depth:length.6}: a locked one is in the way.</source>
<translation>L’interface {boundary} ne peut aller à {depth:length.6} : une interface verrouillée l’en empêche.</translation>
</message>
</context>
<context>
<name>messages/log_file</name>
<message>
<source>it holds no table of depths and lithology</source>
<translation>il ne contient pas de tableau de profondeurs et de lithologie</translation>
</message>
<message>
<source>{row} has no depth</source>
<translation>{row} : pas de profondeur</translation>
</message>
<message>
<source>{row} has no depth for its base</source>
<translation>{row} : pas de profondeur pour la base</translation>
</message>
<message>
<source>a log has from 1 to {most:,} rows, not {found:,}</source>
<translation>une coupe de forage a de 1 à {most:,} lignes, et non {found:,}</translation>
</message>
<message>
<source>it holds {found} boreholes; save each as a file of its own</source>
<translation>il contient {found} forages ; enregistrez chacun dans son propre fichier</translation>
</message>
<message>
<source>{row} runs from {top:g} to {base:g} m, but its base must lie below its top</source>
<translation>{row} : va de {top:g} à {base:g} m, mais la base doit être sous le toit</translation>
</message>
<message>
<source>{row} starts at {top:g} m, within the interval above it</source>
<translation>{row} : commence à {top:g} m, dans l’intervalle du dessus</translation>
</message>
</context>
<context>
<name>messages/map</name>
<message>
<source>{file}: a map's name must end in {suffixes:or}.</source>
<translation>{file} : le nom d’une carte doit finir par {suffixes:or}.</translation>
</message>
<message>
<source>No station has an easting and a northing, so there is no map.</source>
<translation>Aucune station n’a de coordonnées X et Y : il n’y a pas de carte.</translation>
</message>
<message>
<source>GeoJSON and KML need the coordinate system of the positions: name it, such as EPSG:32630 or UTM 30N, or else export CSV.</source>
<translation>GeoJSON et KML exigent le système de coordonnées des positions : nommez-le, comme EPSG:32630 ou UTM 30N, ou exportez en CSV.</translation>
</message>
<message>
<source>Left out, for want of a position: {names:few}.</source>
<translation>Omises, faute de position : {names:few}.</translation>
</message>
<message>
<source>Not shown, for want of a position: {names:few}.</source>
<translation>Non représentées, faute de position : {names:few}.</translation>
</message>
<message>
<source>{system} cannot be converted to longitude and latitude.</source>
<translation>{system} ne peut être converti en longitude et latitude.</translation>
</message>
<message>
<source>{names:few}: the position is not a place on Earth in {system}.</source>
<translation>{names:few} : la position n’est pas un lieu sur Terre dans {system}.</translation>
</message>
<message>
<source>Outside the area of {system}, so check the system and the columns: {names:few}.</source>
<translation>Hors de la zone de {system} ; vérifiez le système et les colonnes : {names:few}.</translation>
</message>
<message>
<source>{file} belongs to other data; give the map another name.</source>
<translation>{file} appartient à d’autres données ; donnez un autre nom à la carte.</translation>
</message>
<message>
<source>No registered coordinate system is named: choose one in the GIS.</source>
<translation>Aucun système de coordonnées répertorié n’est nommé : choisissez-en un dans le SIG.</translation>
</message>
<message>
<source>No registered coordinate system is named, and {file} is not from this export: choose one in the GIS.</source>
<translation>Aucun système de coordonnées répertorié n’est nommé, et {file} ne vient pas de cet export : choisissez-en un dans le SIG.</translation>
</message>
<message>
<source>Keep the .csvt and .prj files beside it: they place it in {system}.</source>
<translation>Gardez les fichiers .csvt et .prj à côté : ils le placent dans {system}.</translation>
</message>
<message>
<source>No shift from the datum of {system} to WGS 84 is known, so longitudes and latitudes may be hundreds of metres out.</source>
<translation>Aucune transformation du datum de {system} vers WGS 84 n’est connue : longitudes et latitudes peuvent être fausses de centaines de mètres.</translation>
</message>
<message>
<source>Contours need three or more stations that have a position and a value of “{quantity}”; here there are {found}.</source>
<translation>Les isovaleurs exigent au moins trois stations ayant une position et une valeur de « {quantity} » ; il y en a {found}.</translation>
</message>
<message>
<source>The stations stand on one line, so there is nothing to contour: a section shows them better.</source>
<translation>Les stations sont alignées : il n’y a pas d’isovaleurs à tracer, et une coupe les montre mieux.</translation>
</message>
<message>
<source>GeoJSON needs the coordinate system of the positions: name it, such as EPSG:32630 or UTM 30N, or else export a grid.</source>
<translation>GeoJSON exige le système de coordonnées des positions : nommez-le, comme EPSG:32630 ou UTM 30N, ou exportez une grille.</translation>
</message>
<message>
<source>The positions are not places on Earth in {system}.</source>
<translation>Les positions ne sont pas des lieux sur Terre dans {system}.</translation>
</message>
<message>
<source>Depth to last layer</source>
<translation>Profondeur de la dernière couche</translation>
</message>
<message>
<source>Depth to boundary {number}</source>
<translation>Profondeur de l’interface {number}</translation>
</message>
<message>
<source>Resistivity at {depth:length.6}</source>
<translation>Résistivité à {depth:length.6}</translation>
</message>
<message>
<source>Apparent resistivity at AB/2 = {spacing:length.6}</source>
<translation>Résistivité apparente à AB/2 = {spacing:length.6}</translation>
</message>
<message>
<source>Chargeability at {depth:length.6}</source>
<translation>Chargeabilité à {depth:length.6}</translation>
</message>
<message>
<source>Conductance S</source>
<translation>Conductance S</translation>
</message>
<message>
<source>Transverse resistance T</source>
<translation>Résistance transversale T</translation>
</message>
<message>
<source>RMS misfit</source>
<translation>Écart RMS</translation>
</message>
<message>
<source>Depth to bedrock</source>
<translation>Profondeur du socle</translation>
</message>
<message>
<source>Bedrock elevation</source>
<translation>Cote du socle</translation>
</message>
<message>
<source>Aquifer thickness</source>
<translation>Épaisseur de l’aquifère</translation>
</message>
<message>
<source>Aquifer resistivity</source>
<translation>Résistivité de l’aquifère</translation>
</message>
<message>
<source>Reflection coefficient</source>
<translation>Coefficient de réflexion</translation>
</message>
<message>
<source>Protective capacity, by S</source>
<translation>Pouvoir protecteur, d’après S</translation>
</message>
<message>
<source>Transmissivity</source>
<translation>Transmissivité</translation>
</message>
</context>
<context>
<name>messages/model</name>
<message>
<source>A model has from 1 to {most} layers, not {given}.</source>
<translation>Un modèle a de 1 à {most} couches, et non {given}.</translation>
</message>
<message>
<source>A model needs at least one layer.</source>
<translation>Un modèle exige au moins une couche.</translation>
</message>
<message>
<source>Give the {quantity} as a flat list, one value per layer.</source>
<translation>Donnez les valeurs ({quantity}) en liste simple, une par couche.</translation>
</message>
<message>
<source>The {quantity} of layer {layer} must be positive and finite, not {value:g}.</source>
<translation>La valeur ({quantity}) de la couche {layer} doit être positive et finie, et non {value:g}.</translation>
</message>
<message>
<source>Give one thickness for each layer but the last: {needed}, not {given}.</source>
<translation>Donnez une épaisseur par couche, sauf la dernière : {needed}, et non {given}.</translation>
</message>
<message>
<source>Give a list of resistivity tensors, one 3×3 matrix per layer.</source>
<translation>Donnez une liste de tenseurs de résistivité, une matrice 3×3 par couche.</translation>
</message>
<message>
<source>The resistivity tensor of layer {layer}</source>
<translation>Le tenseur de résistivité de la couche {layer}</translation>
</message>
<message>
<source>{tensor} holds a value that is not a finite number.</source>
<translation>{tensor} contient une valeur qui n’est pas un nombre fini.</translation>
</message>
<message>
<source>{tensor} is not symmetric.</source>
<translation>{tensor} n’est pas symétrique.</translation>
</message>
<message>
<source>{tensor} is not positive definite: one principal resistivity is {smallest:resistivity}.</source>
<translation>{tensor} n’est pas défini positif : une résistivité principale vaut {smallest:resistivity}.</translation>
</message>
<message>
<source>A fabric needs positive resistivities to be positive definite, not {along:g} and {across:g}.</source>
<translation>Une fabrique exige des résistivités positives pour être définie positive, et non {along:g} et {across:g}.</translation>
</message>
<message>
<source>A fabric's dip and strike must be finite numbers.</source>
<translation>Le pendage et la direction d’une fabrique doivent être des nombres finis.</translation>
</message>
<message>
<source>Layer {layer} has a coefficient of anisotropy of {coefficient}; the most that can be modelled is {most}.</source>
<translation>La couche {layer} a un coefficient d’anisotropie de {coefficient} ; le maximum modélisable est {most}.</translation>
</message>
<message>
<source>This layer has no fabric.</source>
<translation>Cette couche n’a pas de fabrique.</translation>
</message>
<message>
<source>The {quantity} of layer {layer}</source>
<translation>La valeur ({quantity}) de la couche {layer}</translation>
</message>
<message>
<source>{subject} must lie between {low} and {high}.</source>
<translation>{subject} doit être comprise entre {low} et {high}.</translation>
</message>
<message>
<source>{subject} must stay within its bounds, {low} to {high}.</source>
<translation>{subject} doit rester dans ses bornes, de {low} à {high}.</translation>
</message>
<message>
<source>{subject} is locked, and this would change it.</source>
<translation>{subject} est verrouillée, et ceci la modifierait.</translation>
</message>
<message>
<source>{subject} is locked outside these bounds.</source>
<translation>{subject} est verrouillée hors de ces bornes.</translation>
</message>
<message>
<source>The lower bound must be zero or more, and less than the upper bound.</source>
<translation>La borne inférieure doit être positive ou nulle, et plus petite que la borne supérieure.</translation>
</message>
<message>
<source>Boundaries cannot cross: that leaves no room for layer {layer}.</source>
<translation>Les interfaces ne peuvent se croiser : il ne resterait pas de place pour la couche {layer}.</translation>
</message>
<message>
<source>There is no room for another boundary at {depth:length}.</source>
<translation>Il n’y a pas de place pour une autre interface à {depth:length}.</translation>
</message>
<message>
<source>“{text}” is not a number, so the {quantity} of layer {layer} is unchanged.</source>
<translation>« {text} » n’est pas un nombre : la valeur ({quantity}) de la couche {layer} est inchangée.</translation>
</message>
<message>
<source>“{text}” is not a number.</source>
<translation>« {text} » n’est pas un nombre.</translation>
</message>
<message>
<source>A chargeability must be less than {limit:,.0f} {unit}.</source>
<translation>Une chargeabilité doit être inférieure à {limit:,.0f} {unit}.</translation>
</message>
</context>
<context>
<name>messages/option</name>
<message>
<source>“{text}” is not a range of cells, such as B5:E20.</source>
<translation>« {text} » n’est pas une plage de cellules, comme B5:E20.</translation>
</message>
<message>
<source>“{text}” is not a column’s number or letter.</source>
<translation>« {text} » n’est ni le numéro ni la lettre d’une colonne.</translation>
</message>
<message>
<source>The decimal mark is a point or a comma.</source>
<translation>Le séparateur décimal est un point ou une virgule.</translation>
</message>
<message>
<source>“{name}” is not an encoding that is known.</source>
<translation>« {name} » n’est pas un encodage connu.</translation>
</message>
<message>
<source>“{unit}” is not a unit of {role}, which has none.</source>
<translation>« {unit} » n’est pas une unité pour {role}, qui n’en a pas.</translation>
</message>
<message>
<source>“{name}” is not a role; the roles are {roles}.</source>
<translation>« {name} » n’est pas un rôle ; les rôles sont {roles}.</translation>
</message>
<message>
<source>A separator is one character, or {names:or}.</source>
<translation>Un séparateur est un seul caractère, ou {names:or}.</translation>
</message>
<message>
<source>“{unit}” is not a unit of {role}; use {names:or}.</source>
<translation>« {unit} » n’est pas une unité pour {role} ; utilisez {names:or}.</translation>
</message>
</context>
<context>
<name>messages/origin</name>
<message>
<source>Earlier</source>
<translation>Antérieur</translation>
</message>
<message>
<source>By hand</source>
<translation>Manuel</translation>
</message>
<message>
<source>Imported</source>
<translation>Importé</translation>
</message>
<message>
<source>Refit</source>
<translation>Réajusté</translation>
</message>
<message>
<source>Automatic fit</source>
<translation>Ajustement automatique</translation>
</message>
<message>
<source>Koefoed direct</source>
<translation>Koefoed direct</translation>
</message>
<message>
<source>Smooth</source>
<translation>Lisse</translation>
</message>
<message>
<source>Lateral fit</source>
<translation>Ajustement latéral</translation>
</message>
<message>
<source>With locks and labels</source>
<translation>Avec verrous et libellés</translation>
</message>
</context>
<context>
<name>messages/place</name>
<message numerus="yes">
<source>columns {labels}</source>
<translation>
<numerusform>colonne {labels}</numerusform>
<numerusform>colonnes {labels}</numerusform>
</translation>
</message>
<message numerus="yes">
<source>rows {labels}</source>
<translation>
<numerusform>ligne {labels}</numerusform>
<numerusform>lignes {labels}</numerusform>
</translation>
</message>
<message>
<source>{column} (“{header}”)</source>
<translation>{column} (« {header} »)</translation>
</message>
<message>
<source>sheet “{name}”</source>
<translation>feuille « {name} »</translation>
</message>
<message>
<source>the table from {row}</source>
<translation>le tableau qui commence en {row}</translation>
</message>
<message>
<source>{outer}, {inner}</source>
<translation>{outer}, {inner}</translation>
</message>
</context>
<context>
<name>messages/probable</name>
<message>
<source>The resistivity to find must be positive and finite, not {value:g}.</source>
<translation>La résistivité cherchée doit être positive et finie, et non {value:g}.</translation>
</message>
<message>
<source>The curve wanders by {share:percent.2} from that of any level layers that are allowed, so even the probable ground's ranges may be too narrow.</source>
<translation>La courbe s’écarte de {share:percent.2} de celle de tout terrain tabulaire admis : même les intervalles du terrain probable peuvent être trop étroits.</translation>
</message>
<message numerus="yes">
<source>Rows {rows:few} lie far off the curve, and were set aside for the probable ground.</source>
<translation>
<numerusform>La ligne {rows} est loin de la courbe, et a été écartée pour le terrain probable.</numerusform>
<numerusform>Les lignes {rows:few} sont loin de la courbe, et ont été écartées pour le terrain probable.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>With only {count} spacings, the probable ground rests as much on what is usual as on the readings.</source>
<translation>
<numerusform>Un seul écartement ne dit rien de la profondeur : le terrain probable n’est que ce qui est habituel partout.</numerusform>
<numerusform>Avec seulement {count} écartements, le terrain probable repose autant sur l’habituel que sur les mesures.</numerusform>
</translation>
</message>
</context>
<context>
<name>messages/project</name>
<message>
<source>A project holds at most {most:,} soundings, not {given:,}.</source>
<translation>Un projet contient au plus {most:,} sondages, et non {given:,}.</translation>
</message>
<message>
<source>{file} could not be written: the project {cause}; divide its soundings between two projects.</source>
<translation>{file} n’a pas pu être écrit : le projet {cause} ; répartissez ses sondages entre deux projets.</translation>
</message>
<message>
<source>Unsaved work cannot be kept in {folder}: {cause}.</source>
<translation>Le travail non enregistré ne peut être conservé dans {folder} : {cause}.</translation>
</message>
<message>
<source>The unsaved work in {file}</source>
<translation>Le travail non enregistré de {file}</translation>
</message>
<message>
<source>{file} {cause}.</source>
<translation>{file} {cause}.</translation>
</message>
<message>
<source>is empty</source>
<translation>est vide</translation>
</message>
<message>
<source>is not a Stratohm project</source>
<translation>n’est pas un projet Stratohm</translation>
</message>
<message>
<source>is an HDF5 file, but not a Stratohm project</source>
<translation>est un fichier HDF5, mais pas un projet Stratohm</translation>
</message>
<message>
<source>is damaged: its contents do not match their checksum; open a backup or another copy</source>
<translation>est endommagé : son contenu ne correspond pas à sa somme de contrôle ; ouvrez une sauvegarde ou une autre copie</translation>
</message>
<message>
<source>is cut off: its end is missing, as after a copy that did not finish</source>
<translation>est tronqué : sa fin manque, comme après une copie inachevée</translation>
</message>
<message>
<source>is larger than {megabytes} MB, which is the limit</source>
<translation>dépasse {megabytes} Mo, qui est la limite</translation>
</message>
<message>
<source>unpacked {cause}</source>
<translation>une fois décompressé {cause}</translation>
</message>
<message>
<source>holds more than {most:,} soundings, which is the limit</source>
<translation>contient plus de {most:,} sondages, ce qui est la limite</translation>
</message>
<message>
<source>was saved by a newer Stratohm, in format version {version}, and this one reads up to version {known}; update Stratohm to open it</source>
<translation>a été enregistré par un Stratohm plus récent, au format {version}, et celui-ci lit jusqu’au format {known} ; mettez Stratohm à jour pour l’ouvrir</translation>
</message>
<message>
<source>was edited elsewhere and could not be checked: {cause}</source>
<translation>a été modifié ailleurs et n’a pas pu être vérifié : {cause}</translation>
</message>
<message>
<source>is not a valid project: {cause}</source>
<translation>n’est pas un projet valide : {cause}</translation>
</message>
<message>
<source>it holds text that is not UTF-8</source>
<translation>il contient du texte qui n’est pas en UTF-8</translation>
</message>
<message>
<source>its format_version must be a whole number from 1 up</source>
<translation>son format_version doit être un entier à partir de 1</translation>
</message>
<message>
<source>“{place}” is missing</source>
<translation>« {place} » manque</translation>
</message>
<message>
<source>“{place}” is a link, and links are not followed</source>
<translation>« {place} » est un lien, et les liens ne sont pas suivis</translation>
</message>
<message>
<source>“{place}” must be a {kind}</source>
<translation>« {place} » doit être de type {kind}</translation>
</message>
<message>
<source>“{place}” is kept in another file, and other files are not read</source>
<translation>« {place} » est dans un autre fichier, et les autres fichiers ne sont pas lus</translation>
</message>
<message>
<source>“{place}” is packed by a method other than gzip</source>
<translation>« {place} » est compressé autrement que par gzip</translation>
</message>
<message>
<source>“{place}” must be a flat list of {kind} values</source>
<translation>« {place} » doit être une liste simple de valeurs de type {kind}</translation>
</message>
<message>
<source>the columns of “{table}” differ in length</source>
<translation>les colonnes de « {table} » n’ont pas la même longueur</translation>
</message>
<message>
<source>the table “project” must have one row</source>
<translation>la table « project » doit avoir une ligne</translation>
</message>
<message>
<source>the table “{table}” must have one row for each row of “{other}”</source>
<translation>la table « {table} » doit avoir une ligne par ligne de « {other} »</translation>
</message>
<message>
<source>{place} must hold rows of “{table}”, ascending</source>
<translation>{place} doit contenir des lignes de « {table} », en ordre croissant</translation>
</message>
<message>
<source>a sounding has more than {most:,} readings</source>
<translation>un sondage a plus de {most:,} mesures</translation>
</message>
<message>
<source>a model has more than {most} layers</source>
<translation>un modèle a plus de {most} couches</translation>
</message>
<message>
<source>a sounding has more than one borehole</source>
<translation>un sondage a plus d’un forage</translation>
</message>
<message>
<source>a sounding has more than one current model</source>
<translation>un sondage a plus d’un modèle courant</translation>
</message>
<message>
<source>a layer has more than one fabric or tensor</source>
<translation>une couche a plus d’une fabrique ou d’un tenseur</translation>
</message>
<message>
<source>a model has no layers</source>
<translation>un modèle n’a pas de couches</translation>
</message>
<message>
<source>unreadable/row names a reading that does not exist</source>
<translation>unreadable/row désigne une mesure qui n’existe pas</translation>
</message>
<message>
<source>{place} holds {given}, which is none of {choices}</source>
<translation>{place} contient {given}, qui n’est aucun de {choices}</translation>
</message>
<message>
<source>{place}[{row}] must be {rule}</source>
<translation>{place}[{row}] doit être {rule}</translation>
</message>
<message>
<source>a finite number</source>
<translation>un nombre fini</translation>
</message>
<message>
<source>a finite number or NaN</source>
<translation>un nombre fini ou NaN</translation>
</message>
<message>
<source>positive and finite</source>
<translation>positif et fini</translation>
</message>
<message>
<source>positive or NaN</source>
<translation>positif ou NaN</translation>
</message>
<message>
<source>finite, and at least {low}</source>
<translation>fini, et au moins {low}</translation>
</message>
<message>
<source>from {low} to {high}</source>
<translation>de {low} à {high}</translation>
</message>
<message>
<source>positive, and infinite for the last layer of a model only</source>
<translation>positif, et infini pour la seule dernière couche d’un modèle</translation>
</message>
<message>
<source>no less than its low bound</source>
<translation>au moins égal à sa borne inférieure</translation>
</message>
<message>
<source>positive definite</source>
<translation>défini positif</translation>
</message>
<message>
<source>different from every other key</source>
<translation>différent de toute autre clé</translation>
</message>
<message>
<source>the key of a sounding</source>
<translation>la clé d’un sondage</translation>
</message>
<message>
<source>below its top</source>
<translation>sous son toit</translation>
</message>
<message>
<source>a colour such as #a0c8e6</source>
<translation>une couleur comme #a0c8e6</translation>
</message>
<message>
<source>0, positive or NaN</source>
<translation>0, positif ou NaN</translation>
</message>
<message>
<source>the table “{table}” must have one row at most</source>
<translation>la table « {table} » doit avoir au plus une ligne</translation>
</message>
<message>
<source>attachments/content is not in Base64</source>
<translation>attachments/content n’est pas en Base64</translation>
</message>
</context>
<context>
<name>messages/quantity</name>
<message>
<source>resistivity</source>
<translation>résistivité</translation>
</message>
<message>
<source>thickness</source>
<translation>épaisseur</translation>
</message>
<message>
<source>depth</source>
<translation>profondeur</translation>
</message>
<message>
<source>coefficient</source>
<translation>coefficient</translation>
</message>
<message>
<source>strike</source>
<translation>direction</translation>
</message>
<message>
<source>chargeability</source>
<translation>chargeabilité</translation>
</message>
<message>
<source>{value:resistivity}</source>
<translation>{value:resistivity}</translation>
</message>
<message>
<source>{value:length}</source>
<translation>{value:length}</translation>
</message>
<message>
<source>{value}</source>
<translation>{value}</translation>
</message>
<message>
<source>{value:angle}</source>
<translation>{value:angle}</translation>
</message>
</context>
<context>
<name>messages/question</name>
<message>
<source>the array is given as “{word}”, which is not known. Which array was used?</source>
<translation>le dispositif indiqué, « {word} », est inconnu. Quel dispositif a été utilisé ?</translation>
</message>
<message numerus="yes">
<source>no header, unit or arithmetic shows the meaning of {columns}. What do they hold?</source>
<translation>
<numerusform>ni en-tête, ni unité, ni calcul ne donne le sens de la {columns}. Que contient-elle ?</numerusform>
<numerusform>ni en-tête, ni unité, ni calcul ne donne le sens des {columns}. Que contiennent-elles ?</numerusform>
</translation>
</message>
<message>
<source>there is a voltage but no current. Which column holds the current?</source>
<translation>il y a une tension mais pas de courant. Quelle colonne contient le courant ?</translation>
</message>
<message>
<source>“{text}” in cell {cell} could be {small:g} or {large:g}. Which is it?</source>
<translation>« {text} » dans la cellule {cell} peut valoir {small:g} ou {large:g}. Lequel ?</translation>
</message>
<message>
<source>the array is dipole–dipole, but nothing gives the length of the dipoles. Which column holds it?</source>
<translation>le dispositif est dipôle–dipôle, mais rien ne donne la longueur des dipôles. Quelle colonne la contient ?</translation>
</message>
<message>
<source>the array is dipole–dipole, but no K or n shows what the spacing is. Is it the distance between the centres of the dipoles?</source>
<translation>le dispositif est dipôle–dipôle, mais ni K ni n ne dit ce qu’est l’écartement. Est-ce la distance entre les centres des dipôles ?</translation>
</message>
<message>
<source>K is twice that of a Schlumberger array, as it is for pole–dipole. Which array was used?</source>
<translation>K est le double de celui d’un Schlumberger, comme en pôle–dipôle. Quel dispositif a été utilisé ?</translation>
</message>
<message>
<source>byte {byte:,} is not valid in {name}. Which encoding does the file have?</source>
<translation>l’octet {byte:,} n’est pas valide en {name}. Quel est l’encodage du fichier ?</translation>
</message>
<message>
<source>no column is headed as a spacing, and {column} goes in equal steps, as positions along a line do. If it is a sounding, which array was used?</source>
<translation>aucun en-tête n’annonce un écartement, et la {column} va par pas égaux, comme des positions sur une ligne. Si c’est un sondage, quel dispositif a été utilisé ?</translation>
</message>
<message>
<source>K does not follow from the spacings for a {array} array. Which array was used?</source>
<translation>K ne découle pas des écartements pour un dispositif {array}. Quel dispositif a été utilisé ?</translation>
</message>
<message>
<source>the shorter length could be MN/2 or the whole MN. Which is it?</source>
<translation>la plus petite longueur peut être MN/2 ou MN entier. Lequel ?</translation>
</message>
<message>
<source>nothing shows the array. Which was used?</source>
<translation>rien n’indique le dispositif. Lequel a été utilisé ?</translation>
</message>
<message>
<source>a general array needs the positions of its four electrodes. Which columns hold them?</source>
<translation>un dispositif quelconque exige la position de ses quatre électrodes. Quelles colonnes les contiennent ?</translation>
</message>
<message>
<source>there are resistances but no MN or K to turn them into ρa. Was the array Wenner, or which column holds MN?</source>
<translation>il y a des résistances, mais ni MN ni K pour en tirer ρa. Le dispositif était-il Wenner, ou quelle colonne contient MN ?</translation>
</message>
<message>
<source>the spacing could be AB/2 or the whole AB. Which is it?</source>
<translation>l’écartement peut être AB/2 ou AB entier. Lequel ?</translation>
</message>
<message>
<source>the readings could be apparent resistivities or resistances. Which are they?</source>
<translation>les mesures peuvent être des résistivités apparentes ou des résistances. Que sont-elles ?</translation>
</message>
<message>
<source>no column is headed as a spacing, or rises as spacings do. Which column holds them?</source>
<translation>aucune colonne n’a l’en-tête d’un écartement, ni ne croît comme tel. Quelle colonne les contient ?</translation>
</message>
<message>
<source>{row} has more cells than the header, so a comma may stand within a number. What does the last column hold?</source>
<translation>la {row} a plus de cellules que l’en-tête : une virgule est peut-être dans un nombre. Que contient la dernière colonne ?</translation>
</message>
<message>
<source>“{text}” in {row} is not a unit of {column}. Which unit does that column have?</source>
<translation>« {text} » en {row} n’est pas une unité de la {column}. Quelle est l’unité de cette colonne ?</translation>
</message>
<message>
<source>{columns} are all voltages. Which was measured between M and N?</source>
<translation>les {columns} sont toutes des tensions. Laquelle a été mesurée entre M et N ?</translation>
</message>
</context>
<context>
<name>messages/range</name>
<message>
<source>{mark} Widened to hold the value shown, which lies outside the probable range.</source>
<translation>{mark} Élargi pour contenir la valeur indiquée, qui est hors de l’intervalle probable.</translation>
</message>
<message>
<source>{mark} Doubtful: the readings can do without this boundary, and its range holds only if it exists.</source>
<translation>{mark} Douteux : les mesures se passent de cette interface, et son intervalle ne vaut que si elle existe.</translation>
</message>
<message>
<source>{mark} On a bound or a search limit, so not set by the readings.</source>
<translation>{mark} Sur une borne ou une limite de recherche, donc non fixé par les mesures.</translation>
</message>
<message>
<source>{mark} Borrowed from the neighbouring stations, and not measured here.</source>
<translation>{mark} Emprunté aux stations voisines, et non mesuré ici.</translation>
</message>
<message>
<source>{share:percent.0f}</source>
<translation>{share:percent.0f}</translation>
</message>
<message>
<source>&gt;99 %</source>
<translation>&gt;99 %</translation>
</message>
<message>
<source>&lt;1 %</source>
<translation>&lt;1 %</translation>
</message>
<message>
<source>The probable ground and its ranges leave the suspect readings out.</source>
<translation>Le terrain probable et ses intervalles excluent les mesures suspectes.</translation>
</message>
<message>
<source>{note} That is among the equivalent models.</source>
<translation>{note} Cela vaut parmi les modèles équivalents.</translation>
</message>
<message>
<source>{level:resistivity.4} lies {median:length} deep (90 % range {low:length} to {high:length}).</source>
<translation>{level:resistivity.4} se trouve à {median:length} de profondeur (intervalle à 90 % de {low:length} à {high:length}).</translation>
</message>
<message>
<source>The probability that the ground crosses it above {reach:length.2} is {probability}.</source>
<translation>La probabilité que le terrain franchisse cette valeur avant {reach:length.2} est de {probability}.</translation>
</message>
<message>
<source>The ground is unlikely to cross {level:resistivity.4} above {reach:length.2} (probability {probability}).</source>
<translation>Il est peu probable que le terrain franchisse {level:resistivity.4} avant {reach:length.2} (probabilité {probability}).</translation>
</message>
<message>
<source>IP</source>
<translation>PP</translation>
</message>
<message>
<source>IP: the chargeability shows this boundary, and its range holds for this number of layers.</source>
<translation>PP : la chargeabilité montre cette interface, et son intervalle vaut pour ce nombre de couches.</translation>
</message>
</context>
<context>
<name>messages/reason</name>
<message>
<source>you chose so</source>
<translation>vous l’avez choisi</translation>
</message>
<message>
<source>the format fixes it</source>
<translation>le format l’impose</translation>
</message>
<message>
<source>the header says so</source>
<translation>l’en-tête le dit</translation>
</message>
<message>
<source>the unit says so</source>
<translation>l’unité le dit</translation>
</message>
<message>
<source>the header’s symbol says so</source>
<translation>le symbole de l’en-tête le dit</translation>
</message>
<message>
<source>K shows it</source>
<translation>K le montre</translation>
</message>
<message>
<source>ρa = K·V/I shows it</source>
<translation>ρa = K·V/I le montre</translation>
</message>
<message>
<source>they rise as spacings do</source>
<translation>ils croissent comme des écartements</translation>
</message>
<message>
<source>they are shorter than the spacing, and keep step with it as MN does</source>
<translation>ils sont plus courts que l’écartement, et le suivent comme MN</translation>
</message>
<message>
<source>they change just where the spacings start again</source>
<translation>ils changent juste là où les écartements recommencent</translation>
</message>
<message>
<source>each column has a name for its header and the shape of a sounding curve</source>
<translation>chaque colonne a un nom pour en-tête et la forme d’une courbe de sondage</translation>
</message>
<message>
<source>the table can be read in no other way</source>
<translation>le tableau ne peut se lire autrement</translation>
</message>
<message>
<source>they are small fractions beside the only readings</source>
<translation>ce sont de petites fractions à côté des seules mesures</translation>
</message>
<message>
<source>they are one small length beside a Wenner spacing</source>
<translation>c’est une même petite longueur à côté d’un écartement Wenner</translation>
</message>
<message>
<source>they are headed n, beside the length of the dipoles</source>
<translation>leur en-tête est n, à côté de la longueur des dipôles</translation>
</message>
<message>
<source>they only count the rows</source>
<translation>ils ne font que compter les lignes</translation>
</message>
<message>
<source>they are headed as something else</source>
<translation>leur en-tête annonce autre chose</translation>
</message>
<message>
<source>they are windows of induced polarisation, whose widths are not given</source>
<translation>ce sont des fenêtres de polarisation provoquée, de largeur non donnée</translation>
</message>
<message>
<source>they repeat the columns in use, or were computed from them</source>
<translation>ils répètent les colonnes utilisées, ou en sont calculés</translation>
</message>
<message>
<source>nothing shows what they are</source>
<translation>rien ne montre ce qu’ils sont</translation>
</message>
<message>
<source>MN would otherwise reach beyond AB</source>
<translation>MN dépasserait sinon AB</translation>
</message>
<message>
<source>MN is not a third of AB</source>
<translation>MN ne vaut pas le tiers de AB</translation>
</message>
<message>
<source>it equals V/I</source>
<translation>cela vaut V/I</translation>
</message>
<message>
<source>as resistances they would give a curve that rises more steeply than any ground can</source>
<translation>comme résistances, ils donneraient une courbe plus raide qu’aucun terrain</translation>
</message>
<message>
<source>they fall with the spacing, and jump with MN, as resistances do</source>
<translation>ils baissent avec l’écartement, et sautent avec MN, comme des résistances</translation>
</message>
<message>
<source>they carry on where MN changes, as resistances cannot</source>
<translation>ils restent continus là où MN change, ce que ne font pas des résistances</translation>
</message>
<message>
<source>MN is a third of AB on every row</source>
<translation>MN vaut le tiers de AB sur chaque ligne</translation>
</message>
<message>
<source>that fits the numbers beside it</source>
<translation>cela s’accorde avec les nombres voisins</translation>
</message>
<message>
<source>the other numbers have another decimal mark</source>
<translation>les autres nombres ont un autre séparateur décimal</translation>
</message>
<message>
<source>files with semicolons have decimal commas</source>
<translation>les fichiers à points-virgules ont des virgules décimales</translation>
</message>
<message>
<source>a point is the usual decimal mark</source>
<translation>le point est le séparateur décimal habituel</translation>
</message>
</context>
<context>
<name>messages/refusal</name>
<message>
<source>{file}: {cause}.</source>
<translation>{file} : {cause}.</translation>
</message>
<message>
<source>{file}: {cause} ({flags}).</source>
<translation>{file} : {cause} ({flags}).</translation>
</message>
<message>
<source>{file}: {cause} Answer with {flags:or}.</source>
<translation>{file} : {cause} Répondez avec {flags:or}.</translation>
</message>
<message>
<source>{flags} ({words})</source>
<translation>{flags} ({words})</translation>
</message>
<message>
<source>{place}: {cause}</source>
<translation>{place} : {cause}</translation>
</message>
<message>
<source>it is not text, a workbook or an instrument’s file that is known</source>
<translation>ce n’est ni du texte, ni un classeur, ni un fichier d’appareil connu</translation>
</message>
<message>
<source>it is damaged, protected by a password, or not a workbook</source>
<translation>il est endommagé, protégé par un mot de passe, ou n’est pas un classeur</translation>
</message>
<message>
<source>it is a document, not a table; copy the table from it and paste that</source>
<translation>c’est un document, non un tableau ; copiez-en le tableau et collez-le</translation>
</message>
<message>
<source>it is empty</source>
<translation>il est vide</translation>
</message>
<message>
<source>there is no such file</source>
<translation>ce fichier n’existe pas</translation>
</message>
<message>
<source>the table has no {column}</source>
<translation>le tableau n’a pas de {column}</translation>
</message>
<message>
<source>there is no sheet “{name}”, only {names}</source>
<translation>il n’y a pas de feuille « {name} », seulement {names}</translation>
</message>
<message>
<source>no column is headed as a spacing</source>
<translation>aucun en-tête n’annonce un écartement</translation>
</message>
<message>
<source>it holds no table of numbers</source>
<translation>il ne contient aucun tableau de nombres</translation>
</message>
<message>
<source>it could not be read: {cause}</source>
<translation>il n’a pas pu être lu : {cause}</translation>
</message>
<message>
<source>it is a binary workbook (xlsb); save it as xlsx</source>
<translation>c’est un classeur binaire (xlsb) ; enregistrez-le en xlsx</translation>
</message>
</context>
<context>
<name>messages/remark</name>
<message>
<source>{text}</source>
<translation>{text}</translation>
</message>
</context>
<context>
<name>messages/report</name>
<message>
<source>There are no soundings to report.</source>
<translation>Il n’y a aucun sondage pour le rapport.</translation>
</message>
<message>
<source>{file} is empty.</source>
<translation>{file} est vide.</translation>
</message>
<message>
<source>{file} takes {size:.1f} MB, and the most that a report takes in is {most} MB.</source>
<translation>{file} fait {size:.1f} Mo, et un rapport accepte au plus {most} Mo.</translation>
</message>
<message>
<source>{file} is not a PNG, JPEG or BMP picture.</source>
<translation>{file} n’est pas une image PNG, JPEG ou BMP.</translation>
</message>
<message>
<source>{file} is damaged, and cannot be shown as a logo.</source>
<translation>{file} est endommagé, et ne peut servir de logo.</translation>
</message>
<message>
<source>{file} has {width:,} × {height:,} pixels; scale it down to {most} million or fewer.</source>
<translation>{file} a {width:,} × {height:,} pixels ; réduisez-le à {most} millions au plus.</translation>
</message>
<message>
<source>{file} is not a DOCX or DOTX file, or it has a password: save it from Word as a plain DOCX.</source>
<translation>{file} n’est pas un fichier DOCX ou DOTX, ou a un mot de passe : enregistrez-le depuis Word en DOCX simple.</translation>
</message>
<message>
<source>{file} may hold macros: save it from Word as a plain DOCX.</source>
<translation>{file} peut contenir des macros : enregistrez-le depuis Word en DOCX simple.</translation>
</message>
<message>
<source>{file} is damaged, and cannot be used as a template.</source>
<translation>{file} est endommagé, et ne peut servir de modèle de document.</translation>
</message>
<message>
<source>{file} unpacks to more than {most} MB: delete its text and pictures, as only its styles, header and footer are used.</source>
<translation>{file} dépasse {most} Mo une fois décompressé : supprimez son texte et ses images, car seuls ses styles, son en-tête et son pied de page servent.</translation>
</message>
<message numerus="yes">
<source>This report gives the results of {count:,} resistivity soundings, each of which shows how the ground changes with depth.</source>
<translation>
<numerusform>Ce rapport présente les résultats d’un sondage électrique vertical, qui montre comment le terrain change avec la profondeur.</numerusform>
<numerusform>Ce rapport présente les résultats de {count:,} sondages électriques verticaux, dont chacun montre comment le terrain change avec la profondeur.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>They have not been interpreted, so only their readings are shown.</source>
<translation>
<numerusform>Il n’a pas été interprété : seules ses mesures sont présentées.</numerusform>
<numerusform>Ils n’ont pas été interprétés : seules leurs mesures sont présentées.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>{names:few} have not been interpreted.</source>
<translation>
<numerusform>{names} n’a pas été interprété.</numerusform>
<numerusform>{names:few} n’ont pas été interprétés.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>The ground is modelled as {count} layers, with resistivities from about {low:resistivity#.2} to {high:resistivity.2}.</source>
<translation>
<numerusform>À chaque station, le terrain est modélisé comme homogène, de {low:resistivity#} à {high:resistivity}.</numerusform>
<numerusform>Le terrain est modélisé en {count} couches, de résistivités allant d’environ {low:resistivity#.2} à {high:resistivity.2}.</numerusform>
</translation>
</message>
<message>
<source>The ground is modelled as {fewest} to {most} layers, with resistivities from about {low:resistivity#.2} to {high:resistivity.2}.</source>
<translation>Le terrain est modélisé en {fewest} à {most} couches, de résistivités allant d’environ {low:resistivity#.2} à {high:resistivity.2}.</translation>
</message>
<message>
<source>{depth:length} (90 % range {range} {:length})</source>
<translation>{depth:length} (intervalle à 90 % : {range} {:length})</translation>
</message>
<message>
<source>{depth:length} (fixed by the interpreter)</source>
<translation>{depth:length} (valeur fixée par l’interprétateur)</translation>
</message>
<message>
<source>At {station} the last layer begins at a depth of {depth}.</source>
<translation>À {station}, la dernière couche commence à une profondeur de {depth}.</translation>
</message>
<message>
<source>Where it is well established, the last layer begins between {least} at {first} and {most} at {last}.</source>
<translation>Là où elle est bien établie, la dernière couche commence entre {least} à {first} et {most} à {last}.</translation>
</message>
<message numerus="yes">
<source>The models fit the readings well at all {count:,} stations.</source>
<translation>
<numerusform>Le modèle s’ajuste bien aux mesures.</numerusform>
<numerusform>Les modèles s’ajustent bien aux mesures dans les {count:,} stations.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>The fit is only fair at {names:few}.</source>
<translation>
<numerusform>L’ajustement n’est que passable à {names}.</numerusform>
<numerusform>L’ajustement n’est que passable à {names:few}.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>The fit is poor at {names:few}, whose layers should be used with caution.</source>
<translation>
<numerusform>L’ajustement est mauvais à {names}, dont les couches sont à utiliser avec prudence.</numerusform>
<numerusform>L’ajustement est mauvais à {names:few}, dont les couches sont à utiliser avec prudence.</numerusform>
</translation>
</message>
<message>
<source>{station}: {finding}</source>
<translation>{station} : {finding}</translation>
</message>
<message>
<source>Of {total:,} azimuthal surveys, those that find a strike number {strike}; those with only a steady direction, {direction}; and those with neither, {none}.</source>
<translation>Sur {total:,} sondages azimutaux, ceux qui donnent une direction de fracturation sont au nombre de {strike} ; ceux qui n’ont qu’une orientation stable, {direction} ; et les autres, {none}.</translation>
</message>
<message>
<source>{array} array</source>
<translation>Dispositif {array}</translation>
</message>
<message numerus="yes">
<source>There are {count:,} soundings with the {array} array.</source>
<translation>
<numerusform>Un sondage a été réalisé avec le dispositif {array}.</numerusform>
<numerusform>{count:,} sondages ont été réalisés avec le dispositif {array}.</numerusform>
</translation>
</message>
<message>
<source>The spacing ({name}) runs from {low:length#.4} to {high:length.4}.</source>
<translation>L’écartement ({name}) va de {low:length#.4} à {high:length.4}.</translation>
</message>
<message numerus="yes">
<source>At {count:,} stations the array was turned to several directions.</source>
<translation>
<numerusform>À une station, le dispositif a été orienté selon plusieurs azimuts.</numerusform>
<numerusform>À {count:,} stations, le dispositif a été orienté selon plusieurs azimuts.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>There are borehole logs at {count:,} stations.</source>
<translation>
<numerusform>Une station dispose d’une coupe de forage.</numerusform>
<numerusform>{count:,} stations disposent d’une coupe de forage.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>{count} readings, marked in the figure, stand apart from the curve.</source>
<translation>
<numerusform>Une mesure, signalée sur la figure, s’écarte de la courbe.</numerusform>
<numerusform>{count} mesures, signalées sur la figure, s’écartent de la courbe.</numerusform>
</translation>
</message>
<message>
<source>There are remarks on {more} more rows.</source>
<translation>{more} autres lignes font l’objet de remarques.</translation>
</message>
</context>
<context>
<name>messages/role</name>
<message>
<source>AB/2</source>
<translation>AB/2</translation>
</message>
<message>
<source>the whole AB</source>
<translation>AB entier</translation>
</message>
<message>
<source>the spacing a</source>
<translation>l’écartement a</translation>
</message>
<message>
<source>AO</source>
<translation>AO</translation>
</message>
<message>
<source>the spacing</source>
<translation>l’écartement</translation>
</message>
<message>
<source>the separation n</source>
<translation>la séparation n</translation>
</message>
<message>
<source>MN/2</source>
<translation>MN/2</translation>
</message>
<message>
<source>the whole MN</source>
<translation>MN entier</translation>
</message>
<message>
<source>apparent resistivity</source>
<translation>la résistivité apparente</translation>
</message>
<message>
<source>resistance</source>
<translation>la résistance</translation>
</message>
<message>
<source>the voltage</source>
<translation>la tension</translation>
</message>
<message>
<source>the current</source>
<translation>le courant</translation>
</message>
<message>
<source>K</source>
<translation>K</translation>
</message>
<message>
<source>the error</source>
<translation>l’erreur</translation>
</message>
<message>
<source>the depth of the probes</source>
<translation>l’enfoncement des piquets</translation>
</message>
<message>
<source>the station</source>
<translation>la station</translation>
</message>
<message>
<source>the unit</source>
<translation>l’unité</translation>
</message>
</context>
<context>
<name>messages/row</name>
<message>
<source>Row {place}</source>
<translation>Ligne {place}</translation>
</message>
<message>
<source>row {place}</source>
<translation>ligne {place}</translation>
</message>
<message>
<source>{row} ({name} = {spacing:length.5})</source>
<translation>{row} ({name} = {spacing:length.5})</translation>
</message>
<message>
<source>{row} ({name} = {spacing:length.5}, {azimuth:angle.4})</source>
<translation>{row} ({name} = {spacing:length.5}, {azimuth:angle.4})</translation>
</message>
<message>
<source>azimuth</source>
<translation>l’azimut</translation>
</message>
<message>
<source>error</source>
<translation>l’erreur</translation>
</message>
<message>
<source>the chargeability</source>
<translation>la chargeabilité</translation>
</message>
<message>
<source>the probe depth</source>
<translation>l’enfoncement</translation>
</message>
<message>
<source>{row}: {cause}.</source>
<translation>{row} : {cause}.</translation>
</message>
<message>
<source>{row}: {cause}; it is left out.</source>
<translation>{row} : {cause} ; elle est écartée.</translation>
</message>
<message>
<source>Type the spacings first, or start from a schedule.</source>
<translation>Saisissez d’abord les écartements, ou partez d’une séquence.</translation>
</message>
<message>
<source>A sounding holds at most {most:,} readings, not {given:,}.</source>
<translation>Un sondage contient au plus {most:,} mesures, et non {given:,}.</translation>
</message>
<message>
<source>There are no readings in use to interpret.</source>
<translation>Il n’y a aucune mesure utilisée à interpréter.</translation>
</message>
<message>
<source>There are no readings in use to interpret: in row {row}, {cause}.</source>
<translation>Il n’y a aucune mesure utilisée à interpréter : à la ligne {row}, {cause}.</translation>
</message>
<message>
<source>{first}; {second}</source>
<translation>{first} ; {second}</translation>
</message>
<message>
<source>the curve rises more steeply than 45°, which level layers cannot cause</source>
<translation>la courbe monte à plus de 45°, ce que des couches horizontales ne peuvent produire</translation>
</message>
<message>
<source>it lies so far below its neighbours that the curve rises from it more steeply than 45°</source>
<translation>elle est si basse devant ses voisines que la courbe en remonte à plus de 45°</translation>
</message>
<message>
<source>the stored ρa of {stored:resistivity.5} is used, but K·V/I gives {derived:resistivity.5}</source>
<translation>le ρa enregistré de {stored:resistivity.5} est utilisé, mais K·V/I donne {derived:resistivity.5}</translation>
</message>
<message>
<source>{name} “{text}” is not a number</source>
<translation>{name} « {text} » n’est pas un nombre</translation>
</message>
<message>
<source>{name} is missing</source>
<translation>{name} manque</translation>
</message>
<message>
<source>{name} is zero</source>
<translation>{name} vaut zéro</translation>
</message>
<message>
<source>{name} is negative</source>
<translation>{name} a une valeur négative</translation>
</message>
<message>
<source>MN/2 must be less than {name}</source>
<translation>MN/2 doit être inférieur à {name}</translation>
</message>
<message>
<source>{name} must lie between {low:length} and {high:length,.0f}</source>
<translation>{name} doit être entre {low:length} et {high:length,.0f}</translation>
</message>
<message>
<source>{name} must lie between {low} and {high:,.0f}</source>
<translation>{name} doit être entre {low} et {high:,.0f}</translation>
</message>
<message>
<source>these electrodes measure nothing: two stand together, or M and N are at one potential</source>
<translation>ces électrodes ne mesurent rien : deux sont confondues, ou M et N sont au même potentiel</translation>
</message>
<message>
<source>{cause}, so only ρa is used</source>
<translation>{cause} : seul ρa est utilisé</translation>
</message>
<message>
<source>no ground has a chargeability of {limit:,.0f} {unit} or more, so only ρa is used</source>
<translation>aucun terrain n’a une chargeabilité de {limit:,.0f} {unit} ou plus : seul ρa est utilisé</translation>
</message>
<message>
<source>MN/2 is needed to compute ρa</source>
<translation>MN/2 est nécessaire pour calculer ρa</translation>
</message>
<message>
<source>ρa is beyond the range of any ground</source>
<translation>ρa est hors de la gamme de tout terrain</translation>
</message>
</context>
<context>
<name>messages/schedule</name>
<message>
<source>The schedule “{name}” has no spacings.</source>
<translation>La séquence « {name} » n’a pas d’écartements.</translation>
</message>
<message>
<source>Line {line}: {cause}.</source>
<translation>Ligne {line} : {cause}.</translation>
</message>
<message>
<source>there is already a schedule called “{name}”</source>
<translation>il existe déjà une séquence nommée « {name} »</translation>
</message>
<message>
<source>a schedule starts with its name in square brackets</source>
<translation>une séquence commence par son nom entre crochets</translation>
</message>
<message>
<source>write MN/2 or an array's name, a colon, and then the spacings</source>
<translation>écrivez MN/2 ou le nom d’un dispositif, deux-points, puis les écartements</translation>
</message>
<message>
<source>a schedule has one kind of array</source>
<translation>une séquence n’a qu’un type de dispositif</translation>
</message>
<message>
<source>a spacing of {spacing:length.6} is not more than MN/2</source>
<translation>un écartement de {spacing:length.6} ne dépasse pas MN/2</translation>
</message>
<message>
<source>“{text}” is not a length</source>
<translation>« {text} » n’est pas une longueur</translation>
</message>
</context>
<context>
<name>messages/shift</name>
<message>
<source>MN/2 = {mn2:length.5}</source>
<translation>MN/2 = {mn2:length.5}</translation>
</message>
<message>
<source>segment {number}</source>
<translation>segment {number}</translation>
</message>
<message>
<source>The fitted shifts contradict the overlaps: {segment} is shifted by ×{fitted:.2f} against {other}, but ×{measured:.2f} is measured where they overlap. Check those readings, or join the segments by their overlaps and compare the depths.</source>
<translation>Les décalages ajustés contredisent les embrayages : {segment} est décalé de ×{fitted:.2f} par rapport à {other}, mais on mesure ×{measured:.2f} à l’embrayage. Vérifiez ces mesures, ou raccordez les segments par leurs embrayages et comparez les profondeurs.</translation>
</message>
<message>
<source>By this model, {share:percent.2} of the step between {segment} and {other} comes from the length of MN, and is no shift. Joining by the overlaps takes it for one; fitted shifts allow for it.</source>
<translation>D’après ce modèle, {share:percent.2} du saut entre {segment} et {other} vient de la longueur de MN, et n’est pas un décalage. Le raccord par les embrayages le prend pour tel ; les décalages ajustés en tiennent compte.</translation>
</message>
<message>
<source>No segment that overlaps another is “{wanted}”, so “{stays}” stays put instead.</source>
<translation>Aucun segment embrayé n’est « {wanted} » : c’est donc « {stays} » qui reste fixe.</translation>
</message>
<message>
<source>a = {length:length.5}</source>
<translation>a = {length:length.5}</translation>
</message>
<message>
<source>MN no. {number:.0f}</source>
<translation>MN nº {number:.0f}</translation>
</message>
<message>
<source>{azimuth:angle.4} true</source>
<translation>{azimuth:angle.4} géogr.</translation>
</message>
</context>
<context>
<name>messages/siting</name>
<message>
<source>Stations are ranked by the thickness of weathered or fractured rock below {dry:length}, scaled to the median depth to bedrock in the probable ground. Clayey weathering counts for three quarters of its thickness at most, and for less the more conductive it is.</source>
<translation>Les stations sont classées selon l’épaisseur d’altérites ou de roche fissurée au-dessous de {dry:length}, rapportée à la profondeur médiane du socle dans le terrain probable. Les altérites argileuses comptent au plus pour les trois quarts de leur épaisseur, et d’autant moins qu’elles sont plus conductrices.</translation>
</message>
<message>
<source>Stations are ranked by the thickness of aquifer below {dry:length} that a hole can safely reach.</source>
<translation>Les stations sont classées selon l’épaisseur d’aquifère au-dessous de {dry:length} qu’un forage peut atteindre sans risque.</translation>
</message>
<message>
<source>A station loses {penalty:percent} of its score for each of these: ground under {salt:resistivity}, which is salt water or heavy clay; more clay than aquifer; a poor fit; and a spread too short to show what the water lies on.</source>
<translation>Une station perd {penalty:percent} de sa note pour chacun de ces motifs : un terrain à moins de {salt:resistivity}, qui est de l’eau salée ou de l’argile lourde ; plus d’argile que d’aquifère ; un mauvais ajustement ; une ligne trop courte pour montrer sur quoi repose l’eau.</translation>
</message>
<message>
<source>A hole goes {further:length} past the deep end of the 90 % range of the depth to bedrock, or past the reach of the spread if that is less.</source>
<translation>Un forage dépasse de {further:length} la borne profonde de l’intervalle à 90 % de la profondeur du socle, ou la portée de la ligne si elle est moindre.</translation>
</message>
<message>
<source>A hole stops above the shallow end of the 90 % range of the aquifer's base, and keeps {clearance:percent} of the depth to any salt water clear. It goes no further than bedrock, or than {enough:length} of aquifer.</source>
<translation>Un forage s’arrête au-dessus de la borne haute de l’intervalle à 90 % du mur de l’aquifère, et garde une marge de {clearance:percent} de la profondeur de toute eau salée. Il ne va pas au-delà du socle, ni de {enough:length} d’aquifère.</translation>
</message>
<message>
<source>Depths are rounded to {step:length}, and none passes {deepest:length}. No hole is advised where less than {least:length} of ground may hold water.</source>
<translation>Les profondeurs sont arrondies à {step:length}, et aucune ne dépasse {deepest:length}. Aucun forage n’est conseillé là où moins de {least:length} de terrain peuvent contenir de l’eau.</translation>
</message>
<message>
<source>Two stations are alike unless one has the greater thickness nine times in ten, given the ranges of their depths.</source>
<translation>Deux stations sont équivalentes, sauf si l’une a la plus grande épaisseur neuf fois sur dix, compte tenu des intervalles de leurs profondeurs.</translation>
</message>
<message>
<source>from {top:length#.2} to {base:length.2}</source>
<translation>de {top:length#.2} à {base:length.2}</translation>
</message>
<message numerus="yes">
<source>Water is possible in {count} zones: {zones}.</source>
<translation>
<numerusform>De l’eau est possible {zones}.</numerusform>
<numerusform>De l’eau est possible dans {count} zones : {zones}.</numerusform>
</translation>
</message>
<message>
<source>No hole is advised: no layer within reach looks like an aquifer.</source>
<translation>Aucun forage n’est conseillé : aucune couche à portée ne ressemble à un aquifère.</translation>
</message>
<message>
<source>No hole is advised: less than {least:length} of ground that may hold water can safely be reached.</source>
<translation>Aucun forage n’est conseillé : on peut atteindre sans risque moins de {least:length} de terrain pouvant contenir de l’eau.</translation>
</message>
<message>
<source>Bedrock is expected at about {depth:length.2}, with a 90 % range of {low:length#.2} to {high:length.2}.</source>
<translation>Le socle est attendu vers {depth:length.2}, avec un intervalle à 90 % de {low:length#.2} à {high:length.2}.</translation>
</message>
<message>
<source>Bedrock is put at {depth:length}.</source>
<translation>Le socle est placé à {depth:length}.</translation>
</message>
<message>
<source>Bedrock lies at the surface.</source>
<translation>Le socle affleure.</translation>
</message>
<message>
<source>Bedrock is not reached.</source>
<translation>Le socle n’est pas atteint.</translation>
</message>
<message>
<source>The log of {borehole} has bedrock at {depth:length}.</source>
<translation>La coupe de {borehole} donne le socle à {depth:length}.</translation>
</message>
<message>
<source>The aquifer lies on “{unit}” at about {depth:length.2}, with a 90 % range of {low:length#.2} to {high:length.2}.</source>
<translation>L’aquifère repose sur « {unit} » vers {depth:length.2}, avec un intervalle à 90 % de {low:length#.2} à {high:length.2}.</translation>
</message>
<message>
<source>By the rule, {depth:length} is enough to pass the weathering and try the fractured top of the bedrock.</source>
<translation>D’après la règle, {depth:length} suffisent pour traverser les altérites et tester le toit fissuré du socle.</translation>
</message>
<message>
<source>By the rule, {depth:length} is enough to reach the bedrock.</source>
<translation>D’après la règle, {depth:length} suffisent pour atteindre le socle.</translation>
</message>
<message>
<source>By the rule, the hole stops at {depth:length}, to stay clear of the salt water or clay.</source>
<translation>D’après la règle, le forage s’arrête à {depth:length}, pour rester à l’écart de l’eau salée ou de l’argile.</translation>
</message>
<message>
<source>By the rule, the hole stops at {depth:length}, to end within the aquifer.</source>
<translation>D’après la règle, le forage s’arrête à {depth:length}, pour finir dans l’aquifère.</translation>
</message>
<message>
<source>By the rule, the hole stops at {depth:length}, since the readings say little of what lies deeper.</source>
<translation>D’après la règle, le forage s’arrête à {depth:length}, car les mesures disent peu de ce qui est plus profond.</translation>
</message>
<message>
<source>By the rule, the hole stops at {depth:length}, where it has passed enough of the aquifer for a well.</source>
<translation>D’après la règle, le forage s’arrête à {depth:length}, où il a traversé assez d’aquifère pour un captage.</translation>
</message>
<message>
<source>The hole stops at {depth:length}, the deepest that the rule allows.</source>
<translation>Le forage s’arrête à {depth:length}, le maximum que permet la règle.</translation>
</message>
<message>
<source>Against it: {thickness:length.2} of the weathering is clayey ({resistivity:resistivity.2}), and would give up its water slowly.</source>
<translation>En sa défaveur : {thickness:length.2} des altérites sont argileux ({resistivity:resistivity.2}), et ne céderaient leur eau que lentement.</translation>
</message>
<message>
<source>Against it: the ground from {top:length.2} has only {resistivity:resistivity.2}, which is salt water or heavy clay.</source>
<translation>En sa défaveur : à partir de {top:length.2}, le terrain n’a que {resistivity:resistivity.2}, ce qui est de l’eau salée ou de l’argile lourde.</translation>
</message>
<message>
<source>Against it: there is more clay ({thickness:length.2}) than aquifer.</source>
<translation>En sa défaveur : il y a plus d’argile ({thickness:length.2}) que d’aquifère.</translation>
</message>
<message>
<source>Against it: the fit is poor, so its layers are in doubt.</source>
<translation>En sa défaveur : l’ajustement est mauvais, et ses couches sont douteuses.</translation>
</message>
<message>
<source>Against it: the spread is too short to show what lies below {seen:length.2}.</source>
<translation>En sa défaveur : la ligne est trop courte pour montrer ce qui se trouve sous {seen:length.2}.</translation>
</message>
<message>
<source>Against it: the spread is too short to limit well how deep the aquifer goes.</source>
<translation>En sa défaveur : la ligne est trop courte pour bien limiter la profondeur de l’aquifère.</translation>
</message>
<message>
<source>The readings cannot tell it from {names:few} in the thickness that may hold water: they are alike.</source>
<translation>Les mesures ne la distinguent pas de {names:few} quant à l’épaisseur pouvant contenir de l’eau : elles sont équivalentes.</translation>
</message>
<message>
<source>Its rank is the author's choice.</source>
<translation>Son rang est le choix de l’auteur.</translation>
</message>
<message>
<source>The author sets the drilling depth at {depth:length}.</source>
<translation>L’auteur fixe la profondeur de forage à {depth:length}.</translation>
</message>
<message>
<source>The author advises no hole here.</source>
<translation>L’auteur déconseille de forer ici.</translation>
</message>
<message>
<source>Drill at {name}, to {depth:length} at most.</source>
<translation>Forer à {name}, jusqu’à {depth:length} au plus.</translation>
</message>
<message>
<source>It lies at easting {easting:.10g} and northing {northing:.10g}.</source>
<translation>Ses coordonnées sont X = {easting:.10g} et Y = {northing:.10g}.</translation>
</message>
<message>
<source>It is the first choice, but not free of doubt: see what counts against it.</source>
<translation>C’est le premier choix, mais il n’est pas sans réserve : voir ce qui joue en sa défaveur.</translation>
</message>
<message>
<source>{name} (to {depth:length})</source>
<translation>{name} (jusqu’à {depth:length})</translation>
</message>
<message numerus="yes">
<source>The reserve sites are {sites}.</source>
<translation>
<numerusform>Le site de réserve est {sites}.</numerusform>
<numerusform>Les sites de réserve sont {sites}.</numerusform>
</translation>
</message>
<message>
<source>The readings cannot tell {name} from {names:few}, so access and distance from pollution may decide among them.</source>
<translation>Les mesures ne distinguent pas {name} de {names:few} : l’accès et l’éloignement des pollutions peuvent les départager.</translation>
</message>
<message numerus="yes">
<source>{names:few} have no models, and are not ranked.</source>
<translation>
<numerusform>{names:few} n’a pas de modèle, et n’est pas classé.</numerusform>
<numerusform>{names:few} n’ont pas de modèle, et ne sont pas classés.</numerusform>
</translation>
</message>
<message>
<source>No station has a model yet, so none is ranked.</source>
<translation>Aucune station n’a encore de modèle : aucune n’est classée.</translation>
</message>
<message>
<source>No hole is advised at any of these stations.</source>
<translation>Aucun forage n’est conseillé sur ces stations.</translation>
</message>
<message>
<source>A sounding measures resistivity, not water. Only drilling can prove water, only a pumping test its yield, and only an analysis its quality.</source>
<translation>Un sondage mesure la résistivité, non l’eau. Seul un forage peut prouver l’eau, seul un essai de pompage son débit, et seule une analyse sa qualité.</translation>
</message>
<message>
<source>Drillers often meet hard rock higher than a sounding puts it, because its fractured top conducts much as the weathering does.</source>
<translation>Les foreurs rencontrent souvent la roche dure plus haut que ne l’indique un sondage, car son toit fissuré conduit presque comme les altérites.</translation>
</message>
<message>
<source>Some layers bear the units that the program proposed, which the author has not confirmed.</source>
<translation>Certaines couches portent les unités proposées par le programme, que l’auteur n’a pas confirmées.</translation>
</message>
</context>
<context>
<name>messages/slip</name>
<message>
<source>I looks like amperes, but the column is in mA</source>
<translation>I semble en ampères, mais la colonne est en mA</translation>
</message>
<message>
<source>V looks like volts, but the column is in mV</source>
<translation>V semble en volts, mais la colonne est en mV</translation>
</message>
<message>
<source>the decimal mark of {name} may be misplaced, since {value:.6} would fit the curve</source>
<translation>la virgule de {name} est peut-être mal placée, car {value:.6} conviendrait à la courbe</translation>
</message>
<message>
<source>ρa jumps here as if MN/2 had been changed to about {length:length} and not entered</source>
<translation>ρa saute ici comme si MN/2 était passé à environ {length:length} sans être saisi</translation>
</message>
<message numerus="yes">
<source>Convert {count} Rows to mA</source>
<translation>
<numerusform>Convertir en mA</numerusform>
<numerusform>Convertir {count} lignes en mA</numerusform>
</translation>
</message>
<message numerus="yes">
<source>Convert {count} Rows to mV</source>
<translation>
<numerusform>Convertir en mV</numerusform>
<numerusform>Convertir {count} lignes en mV</numerusform>
</translation>
</message>
<message>
<source>Make {name} {value:.6}</source>
<translation>Mettre {name} à {value:.6}</translation>
</message>
<message>
<source>Make MN/2 {length:length} from Row {row}</source>
<translation>Mettre MN/2 à {length:length} dès la ligne {row}</translation>
</message>
</context>
<context>
<name>messages/soil</name>
<message>
<source>{azimuth:angle.4}</source>
<translation>{azimuth:angle.4}</translation>
</message>
<message>
<source>Traverse {number}</source>
<translation>Ligne {number}</translation>
</message>
<message>
<source>{name}, {direction}</source>
<translation>{name}, {direction}</translation>
</message>
<message>
<source>These are the readings of {names}, one after the other.</source>
<translation>Ce sont les mesures de {names}, à la suite.</translation>
</message>
<message>
<source>“{first}” and “{other}” were measured with different arrays, so they cannot be averaged.</source>
<translation>« {first} » et « {other} » ont été mesurés avec des dispositifs différents : on ne peut les moyenner.</translation>
</message>
<message>
<source>“{name}” has no readings in use to average.</source>
<translation>« {name} » n’a aucune mesure utilisée à moyenner.</translation>
</message>
<message>
<source>Two layers will not do for this soil: design with more layers.</source>
<translation>Deux couches ne suffisent pas pour ce sol : dimensionnez avec davantage de couches.</translation>
</message>
<message>
<source>The curve has a peak near {name} = {spacing:length}, which two layers cannot give.</source>
<translation>La courbe a un maximum vers {name} = {spacing:length}, ce que deux couches ne peuvent donner.</translation>
</message>
<message>
<source>The curve has a trough near {name} = {spacing:length}, which two layers cannot give.</source>
<translation>La courbe a un minimum vers {name} = {spacing:length}, ce que deux couches ne peuvent donner.</translation>
</message>
<message>
<source>Two layers leave a misfit of {rms:percent.1f}, where {layers} layers leave {better:percent.1f}.</source>
<translation>Deux couches laissent un écart de {rms:percent.1f}, là où {layers} couches laissent {better:percent.1f}.</translation>
</message>
<message>
<source>Two layers leave a misfit of {rms:percent.1f}. Check the readings, and look for buried metal.</source>
<translation>Deux couches laissent un écart de {rms:percent.1f}. Vérifiez les mesures, et cherchez du métal enterré.</translation>
</message>
<message>
<source>The readings scatter by {rms:percent.1f} about the two-layer curve, so its values are rough.</source>
<translation>Les mesures se dispersent de {rms:percent.1f} autour de la courbe à deux couches : ses valeurs sont approximatives.</translation>
</message>
<message>
<source>A two-layer soil needs at least {least} spacings, and this sheet has {given}.</source>
<translation>Un sol bicouche exige au moins {least} écartements, et cette fiche en a {given}.</translation>
</message>
<message>
<source>With only {count} spacings, the misfit cannot show whether two layers are enough.</source>
<translation>Avec seulement {count} écartements, l’écart ne peut dire si deux couches suffisent.</translation>
</message>
<message>
<source>The readings are those of uniform soil, so both layers are given one resistivity, and the thickness means nothing.</source>
<translation>Les mesures sont celles d’un sol homogène : les deux couches ont la même résistivité, et l’épaisseur n’a pas de sens.</translation>
</message>
<message>
<source>The readings leave one of the three values open, so the mildest soil that fits is given. A wider range of spacings would settle it.</source>
<translation>Les mesures laissent l’une des trois valeurs indéterminée : on donne le sol le moins contrasté qui convienne. Une gamme d’écartements plus large trancherait.</translation>
</message>
<message>
<source>The directions differ from their mean by up to {share:percent.0f}, at {name} = {spacing:length}. Suspect buried metal, or ground that changes sideways.</source>
<translation>Les directions s’écartent de leur moyenne jusqu’à {share:percent.0f}, à {name} = {spacing:length}. Du métal enterré, ou un terrain qui varie latéralement, est à craindre.</translation>
</message>
<message>
<source>{direction} lies more than {share:percent} from the mean at {name} = {spacings:length}. It is kept in the mean until you switch it off.</source>
<translation>{direction} s’écarte de plus de {share:percent} de la moyenne à {name} = {spacings:length}. Elle reste dans la moyenne tant que vous ne la désactivez pas.</translation>
</message>
<message>
<source>Not every direction has a reading at {name} = {spacings:length}, so the mean there is of the others.</source>
<translation>Toutes les directions n’ont pas de mesure à {name} = {spacings:length} : la moyenne y est celle des autres.</translation>
</message>
<message>
<source>Taken as uniform, the soil has {mean:resistivity}: the mean of readings from {low:resistivity#} to {high:resistivity}.</source>
<translation>Supposé homogène, le sol a {mean:resistivity} : c’est la moyenne de mesures allant de {low:resistivity#} à {high:resistivity}.</translation>
</message>
<message>
<source>Down to {depth:length} the fitted layers average {resistivity:resistivity} in parallel, which is “{kind}” on the scale of {scale}.</source>
<translation>Jusqu’à {depth:length}, les couches ajustées valent en moyenne {resistivity:resistivity} en parallèle, soit « {kind} » sur l’échelle de {scale}.</translation>
</message>
<message>
<source>One layer above {depth:length} has only {resistivity:resistivity}, which is “{kind}”.</source>
<translation>Une couche au-dessus de {depth:length} n’a que {resistivity:resistivity}, soit « {kind} ».</translation>
</message>
<message>
<source>The spacings run from {low:length#} to {high:length}, so the corrosivity down to {depth:length} is extrapolated.</source>
<translation>Les écartements vont de {low:length#} à {high:length} : la corrosivité jusqu’à {depth:length} est donc extrapolée.</translation>
</message>
<message>
<source>The fitted layers miss the readings by {rms:percent.1f}, so their corrosivity is doubtful.</source>
<translation>Les couches ajustées s’écartent des mesures de {rms:percent.1f} : leur corrosivité est douteuse.</translation>
</message>
<message>
<source>Barnes layers are defined only for the Wenner array.</source>
<translation>Les couches de Barnes ne sont définies que pour le dispositif Wenner.</translation>
</message>
<message>
<source>The resistance does not fall at a = {spacings:length}, so Barnes’s method gives no value there.</source>
<translation>La résistance ne diminue pas à a = {spacings:length} : la méthode de Barnes n’y donne pas de valeur.</translation>
</message>
<message>
<source>extremely corrosive</source>
<translation>extrêmement corrosif</translation>
</message>
<message>
<source>highly corrosive</source>
<translation>très corrosif</translation>
</message>
<message>
<source>corrosive</source>
<translation>corrosif</translation>
</message>
<message>
<source>moderately corrosive</source>
<translation>moyennement corrosif</translation>
</message>
<message>
<source>mildly corrosive</source>
<translation>peu corrosif</translation>
</message>
<message>
<source>essentially non-corrosive</source>
<translation>pratiquement non corrosif</translation>
</message>
<message>
<source>As two layers, the soil has {upper:resistivity} down to {thickness:length}, over {lower:resistivity}. The reflection factor is {k:+.2f}, and the misfit is {rms:percent.1f}.</source>
<translation>En deux couches, le sol a {upper:resistivity} jusqu’à {thickness:length}, sur {lower:resistivity}. Le facteur de réflexion est de {k:+.2f}, et l’écart de {rms:percent.1f}.</translation>
</message>
<message>
<source>If it does have two level layers, the 90 % ranges are {upper} above, {lower} below, and {thickness} for the depth.</source>
<translation>S’il a bien deux couches horizontales, les intervalles à 90 % sont {upper} en haut, {lower} en bas, et {thickness} pour la profondeur.</translation>
</message>
<message>
<source>From</source>
<translation>De</translation>
</message>
<message>
<source>To</source>
<translation>À</translation>
</message>
<message>
<source>Barnes</source>
<translation>Barnes</translation>
</message>
<message>
<source>Fitted layers</source>
<translation>Couches ajustées</translation>
</message>
<message>
<source>Corrosivity</source>
<translation>Corrosivité</translation>
</message>
</context>
<context>
<name>messages/station</name>
<message>
<source>{name}: a station needs a name.</source>
<translation>{name} : une station doit avoir un nom.</translation>
</message>
<message>
<source>{name}: the {field} must be a number, not “{text}”.</source>
<translation>{name} : le champ {field} doit être un nombre, et non « {text} ».</translation>
</message>
<message numerus="yes">
<source>From the {field} on there is room for {count} pasted columns.</source>
<translation>
<numerusform>À partir du champ {field}, il y a place pour une colonne collée.</numerusform>
<numerusform>À partir du champ {field}, il y a place pour {count} colonnes collées.</numerusform>
</translation>
</message>
<message>
<source>The {rows} pasted rows do not fit: from here on there are {stations} stations.</source>
<translation>Les {rows} lignes collées ne tiennent pas : il reste {stations} stations à partir d’ici.</translation>
</message>
<message>
<source>The name “{name}” occurs twice, so its rows cannot be matched.</source>
<translation>Le nom « {name} » figure deux fois : ses lignes ne peuvent être appariées.</translation>
</message>
<message>
<source>Rows left out, with names of no station listed: {rows}, the first being “{first}”.</source>
<translation>Lignes omises, dont le nom n’est celui d’aucune station : {rows}, la première étant « {first} ».</translation>
</message>
<message>
<source>name</source>
<translation>nom</translation>
</message>
<message>
<source>easting</source>
<translation>X</translation>
</message>
<message>
<source>northing</source>
<translation>Y</translation>
</message>
<message>
<source>elevation</source>
<translation>altitude</translation>
</message>
<message>
<source>date</source>
<translation>date</translation>
</message>
<message>
<source>notes</source>
<translation>notes</translation>
</message>
<message>
<source>distance</source>
<translation>distance</translation>
</message>
</context>
<context>
<name>messages/table</name>
<message>
<source>Station</source>
<translation>Station</translation>
</message>
<message>
<source>Curve type</source>
<translation>Type de courbe</translation>
</message>
<message>
<source>90 % range</source>
<translation>Intervalle à 90 %</translation>
</message>
<message>
<source>T</source>
<translation>T</translation>
</message>
<message>
<source>Protection</source>
<translation>Niveau de protection</translation>
</message>
<message>
<source>Rank</source>
<translation>Rang</translation>
</message>
<message>
<source>Possible water</source>
<translation>Eau possible</translation>
</message>
<message>
<source>Drill to at most</source>
<translation>Forer au plus à</translation>
</message>
<message>
<source>Score</source>
<translation>Note</translation>
</message>
<message>
<source>not reached</source>
<translation>non atteint</translation>
</message>
<message>
<source>no base seen</source>
<translation>mur non vu</translation>
</message>
<message>
<source>no hole</source>
<translation>ne pas forer</translation>
</message>
<message>
<source>none</source>
<translation>néant</translation>
</message>
<message>
<source>{number} {type}</source>
<translation>{number} {type}</translation>
</message>
<message>
<source>Curve types: {types}.</source>
<translation>Types de courbes : {types}.</translation>
</message>
<message>
<source>The conductance S and the transverse resistance T are sums over the layers above the bedrock, or above the last layer where none is reached. Protection from pollution goes by that S, and passes from poor to weak, moderate, good and very good at {limits:conductance}.</source>
<translation>La conductance S et la résistance transversale T sont des sommes sur les couches au-dessus du socle, ou de la dernière couche s’il n’est pas atteint. Le niveau de protection contre la pollution dépend de ce S, et passe de mauvais à faible, moyen, bon et très bon à {limits:conductance}.</translation>
</message>
<message>
<source>Transmissivity is in proportion to the aquifer's T, from a pumping test that gave {tested:transmissivity} where T is {t:transverse_resistance}. It holds only for the same aquifer and the same water.</source>
<translation>La transmissivité est proportionnelle au T de l’aquifère, d’après un essai de pompage qui a donné {tested:transmissivity} là où T vaut {t:transverse_resistance}. Elle ne vaut que pour le même aquifère et la même eau.</translation>
</message>
<message>
<source>{mark} Set by the author, in place of the rule.</source>
<translation>{mark} Fixé par l’auteur, à la place de la règle.</translation>
</message>
</context>
<context>
<name>messages/unused</name>
<message>
<source>The lines after the last of the {count:,} stations were not read.</source>
<translation>Les lignes qui suivent la dernière des {count:,} stations n’ont pas été lues.</translation>
</message>
<message>
<source>The numbers in {columns} were not used, since {reason}.</source>
<translation>Les nombres ({columns}) n’ont pas été utilisés, car {reason}.</translation>
</message>
<message>
<source>Rows that only repeat the readings were passed over.</source>
<translation>Les lignes qui ne font que répéter les mesures ont été ignorées.</translation>
</message>
<message>
<source>The file ends within a record, which was not read.</source>
<translation>Le fichier s’arrête au milieu d’un enregistrement, qui n’a pas été lu.</translation>
</message>
<message>
<source>The file announces {due:,} readings, but holds {found:,}.</source>
<translation>Le fichier annonce {due:,} mesures, mais en contient {found:,}.</translation>
</message>
<message>
<source>A formula gives {text} in {rows}; that value was taken as blank.</source>
<translation>Une formule donne {text} ({rows}) ; cette valeur a été tenue pour vide.</translation>
</message>
<message>
<source>The hidden sheet “{name}” was not read.</source>
<translation>La feuille masquée « {name} » n’a pas été lue.</translation>
</message>
<message>
<source>The errors have signs, so they were taken as misfits and not used.</source>
<translation>Les erreurs ont un signe : elles ont été prises pour des écarts, et non utilisées.</translation>
</message>
<message>
<source>The model in {file} was not used: {cause}.</source>
<translation>Le modèle de {file} n’a pas été utilisé : {cause}.</translation>
</message>
<message>
<source>The table from {first} to {last} was passed over: {kind}.</source>
<translation>Le tableau de {first} à {last} a été ignoré : {kind}.</translation>
</message>
<message>
<source>Only the cells {cells} were read.</source>
<translation>Seules les cellules {cells} ont été lues.</translation>
</message>
<message>
<source>The depth of the probes was not used: it needs a Wenner array, a depth of a few metres at most, and no ρa worked out without it.</source>
<translation>L’enfoncement des piquets n’a pas été utilisé : il faut un dispositif Wenner, quelques mètres au plus, et aucun ρa calculé sans lui.</translation>
</message>
<message>
<source>The numbers in {rows} were not taken as readings.</source>
<translation>Les nombres ({rows}) n’ont pas été pris pour des mesures.</translation>
</message>
<message>
<source>Nothing was read from {place}: {cause}.</source>
<translation>Rien n’a été lu ({place}) : {cause}.</translation>
</message>
<message>
<source>Nothing was measured in {rows}.</source>
<translation>Rien n’a été mesuré ({rows}).</translation>
</message>
<message>
<source>The windows of induced polarisation were not used, since their widths are not given.</source>
<translation>Les fenêtres de polarisation provoquée n’ont pas été utilisées, leur largeur n’étant pas donnée.</translation>
</message>
<message>
<source>The column of {role} is zero throughout, and was not used.</source>
<translation>La colonne donnant {role} est nulle partout, et n’a pas été utilisée.</translation>
</message>
</context>
<context>
<name>messages/verdict</name>
<message>
<source>The curve fits the readings closely (RMS {rms:percent.1f}).</source>
<translation>La courbe s’ajuste de près aux mesures (RMS {rms:percent.1f}).</translation>
</message>
<message>
<source>The curve fits the readings only roughly (RMS {rms:percent.1f}).</source>
<translation>La courbe ne s’ajuste qu’approximativement aux mesures (RMS {rms:percent.1f}).</translation>
</message>
<message>
<source>The curve fits the readings badly (RMS {rms:percent.1f}).</source>
<translation>La courbe s’ajuste mal aux mesures (RMS {rms:percent.1f}).</translation>
</message>
<message>
<source>There are too few spacings to tell how the ground changes with depth.</source>
<translation>Il y a trop peu d’écartements pour dire comment le terrain change avec la profondeur.</translation>
</message>
<message>
<source>{spacings} spacings cannot decide and check {values} free values; use fewer layers.</source>
<translation>{spacings} écartements ne peuvent fixer et vérifier {values} valeurs libres ; utilisez moins de couches.</translation>
</message>
<message>
<source>The spacings span less than a factor of 5, so they see few depths.</source>
<translation>Les écartements couvrent moins d’un facteur 5 : ils voient peu de profondeurs.</translation>
</message>
<message>
<source>This is not the best fit: the same layers can reach about {rms:percent.1f}.</source>
<translation>Ce n’est pas le meilleur ajustement : les mêmes couches peuvent atteindre environ {rms:percent.1f}.</translation>
</message>
<message>
<source>The curve rises more steeply than 45° at {rows:few}, which no layered ground can give: suspect a bad reading or a lateral change.</source>
<translation>La courbe monte à plus de 45° en {rows:few}, ce qu’aucun terrain tabulaire ne peut donner : une mauvaise mesure ou une variation latérale est à craindre.</translation>
</message>
<message>
<source>An MN segment is shifted by a factor of {factor:.2}, so the ground near the centre is uneven. Resistivities may be out by as much, beyond their ranges.</source>
<translation>Un segment MN est décalé d’un facteur {factor:.2} : le terrain près du centre est irrégulier. Les résistivités peuvent être fausses d’autant, au-delà de leurs intervalles.</translation>
</message>
<message>
<source>The readings lie to one side of the curve over long stretches: a layer may be missing, or the ground may not be level.</source>
<translation>Les mesures restent d’un même côté de la courbe sur de longs tronçons : une couche peut manquer, ou le terrain n’est pas tabulaire.</translation>
</message>
<message>
<source>Suspect, but given less weight: {rows:few}.</source>
<translation>Mesures suspectes, de poids réduit : {rows:few}.</translation>
</message>
<message>
<source>Suspect, but kept in the fit: {rows:few}.</source>
<translation>Mesures suspectes, mais gardées dans l’ajustement : {rows:few}.</translation>
</message>
<message>
<source>Suspect, but kept in the fit: {rows:few}. That makes most of the misfit and distorts the model: correct it, switch it off, or use the robust fit.</source>
<translation>Mesures suspectes, mais gardées dans l’ajustement : {rows:few}. Cela fait l’essentiel de l’écart et fausse le modèle : corrigez, désactivez, ou utilisez l’ajustement robuste.</translation>
</message>
<message>
<source>the {quantity} of layer {layer}</source>
<translation>{quantity} de la couche {layer}</translation>
</message>
<message>
<source>Set by a bound and not by the readings: {values:few}.</source>
<translation>Fixé par une borne et non par les mesures : {values:few}.</translation>
</message>
<message>
<source>The misfit is greater than the stated errors of {stated:percent.2} explain, so the noise is estimated from the curve as {noise:percent.2}.</source>
<translation>L’écart dépasse ce qu’expliquent les erreurs indiquées de {stated:percent.2} : le bruit est estimé à {noise:percent.2} d’après la courbe.</translation>
</message>
<message>
<source>No errors are given, and the noise estimated from the curve is less than field readings have, so the ranges allow for more.</source>
<translation>Aucune erreur n’est donnée, et le bruit estimé d’après la courbe est plus faible que sur le terrain : les intervalles en prévoient davantage.</translation>
</message>
<message>
<source>No errors are given, so the noise is estimated from the curve as {noise:percent.2}.</source>
<translation>Aucune erreur n’est donnée : le bruit est estimé à {noise:percent.2} d’après la courbe.</translation>
</message>
<message>
<source>No errors are given and the readings are too few to show the noise, so {noise:percent} is assumed.</source>
<translation>Aucune erreur n’est donnée et les mesures sont trop peu nombreuses pour montrer le bruit : on suppose {noise:percent}.</translation>
</message>
<message>
<source>No errors are given. The misfit stands for a noise of {misfit:percent.2}, which field readings seldom have; from one to the next these scatter by only {scatter:percent.2}. The rest is bad readings, missing layers or ground that is not level.</source>
<translation>Aucune erreur n’est donnée. L’écart correspond à un bruit de {misfit:percent.2}, rare sur le terrain ; d’une mesure à l’autre, la dispersion n’est que de {scatter:percent.2}. Le reste vient de mauvaises mesures, de couches manquantes ou d’un terrain non tabulaire.</translation>
</message>
<message>
<source>With {spacings} spacings there is little to check a model against.</source>
<translation>Avec {spacings} écartements, il y a peu de quoi vérifier un modèle.</translation>
</message>
<message>
<source>The misfit is far more than the readings scatter about a smooth curve ({scatter:percent.2}), so these layers leave some of its shape unexplained.</source>
<translation>L’écart dépasse de loin la dispersion des mesures autour d’une courbe lisse ({scatter:percent.2}) : ces couches laissent une partie de sa forme inexpliquée.</translation>
</message>
<message>
<source>The misfit is far more than the stated errors of {scatter:percent.2}.</source>
<translation>L’écart dépasse de loin les erreurs indiquées de {scatter:percent.2}.</translation>
</message>
</context>
<context>
<name>messages/wanted</name>
<message>
<source>the number of electrodes</source>
<translation>le nombre d’électrodes</translation>
</message>
<message>
<source>the positions of the electrodes</source>
<translation>les positions des électrodes</translation>
</message>
<message>
<source>the fields of a record</source>
<translation>les champs d’un enregistrement</translation>
</message>
<message>
<source>the values of the header</source>
<translation>les valeurs de l’en-tête</translation>
</message>
<message>
<source>the number of layers</source>
<translation>le nombre de couches</translation>
</message>
<message>
<source>the values of the layers</source>
<translation>les valeurs des couches</translation>
</message>
<message>
<source>the names of the columns</source>
<translation>les noms des colonnes</translation>
</message>
<message>
<source>the number of readings</source>
<translation>le nombre de mesures</translation>
</message>
<message>
<source>the values of a reading</source>
<translation>les valeurs d’une mesure</translation>
</message>
<message>
<source>the spacings</source>
<translation>les écartements</translation>
</message>
<message>
<source>station {number} of {total}</source>
<translation>la station {number} sur {total}</translation>
</message>
<message>
<source>the number of stations</source>
<translation>le nombre de stations</translation>
</message>
<message>
<source>the number of values of “{name}”</source>
<translation>le nombre de valeurs de « {name} »</translation>
</message>
<message>
<source>the values of “{name}”</source>
<translation>les valeurs de « {name} »</translation>
</message>
</context>
<context>
<name>app/azimuthal/design_plot</name>
<message>
<source>Swing (± %)</source>
<translation>Variation (± %)</translation>
</message>
<message>
<source>Along strike</source>
<translation>Selon la direction</translation>
</message>
<message>
<source>Across</source>
<translation>En travers</translation>
</message>
<message>
<source>Noise</source>
<translation>Bruit</translation>
</message>
</context>
<context>
<name>app/azimuthal/design_view</name>
<message>
<source>The noise</source>
<translation>Le bruit</translation>
</message>
<message>
<source>The error of one reading, in percent</source>
<translation>L’erreur d’une mesure, en pourcentage</translation>
</message>
<message>
<source>Start with Fractured Rock</source>
<translation>Partir d’une roche fracturée</translation>
</message>
<message>
<source>Make a model of fractured rock under cover, to edit</source>
<translation>Créer un modèle de roche fracturée sous recouvrement, à modifier</translation>
</message>
<message>
<source>Noise (%)</source>
<translation>Bruit (%)</translation>
</message>
<message>
<source>Give a layer a fabric to see at which spacings it would rise above the noise. No readings are needed.</source>
<translation>Donnez une fabrique à une couche pour voir à quels écartements elle sortirait du bruit. Aucune mesure n’est nécessaire.</translation>
</message>
<message>
<source>design a survey</source>
<translation>conception d’une étude</translation>
</message>
<message>
<source>Survey design</source>
<translation>Conception de l’étude</translation>
</message>
</context>
<context>
<name>app/azimuthal/fabric_editor</name>
<message>
<source>Isotropic</source>
<translation>Isotrope</translation>
</message>
<message>
<source>Fabric</source>
<translation>Fabrique</translation>
</message>
<message>
<source>Full tensor</source>
<translation>Tenseur complet</translation>
</message>
<message>
<source>Kind of anisotropy</source>
<translation>Type d’anisotropie</translation>
</message>
<message>
<source>Layer {}</source>
<translation>Couche {}</translation>
</message>
<message>
<source>No layer</source>
<translation>Aucune couche</translation>
</message>
<message>
<source>Add a layer or choose Interpret; then any layer can be anisotropic.</source>
<translation>Ajoutez une couche ou choisissez Interpréter ; toute couche peut alors être anisotrope.</translation>
</message>
<message>
<source>Choose Fabric for bedding or one set of fractures.</source>
<translation>Choisissez Fabrique pour un litage ou une famille de fractures.</translation>
</message>
<message>
<source>Porosity: for this dip, one set of thin wet fractures, and no clay.</source>
<translation>Porosité : pour ce pendage, une famille de fines fractures saturées, sans argile.</translation>
</message>
<message>
<source>The dip is yours to state; it is never fitted.</source>
<translation>C’est à vous de donner le pendage ; il n’est jamais ajusté.</translation>
</message>
<message>
<source>edit anisotropy</source>
<translation>modification de l’anisotropie</translation>
</message>
</context>
<context>
<name>app/azimuthal/fabric_form</name>
<message>
<source>Dip and λ keep the fit</source>
<translation>Pendage et λ gardent l’ajustement</translation>
</message>
<message>
<source>Readings cannot tell dip from λ. While this is ticked, a typed dip gives the λ
and thickness that fit alike, and a typed λ gives the dip.</source>
<translation>Les mesures ne distinguent pas le pendage de λ. Si cette case est cochée, un pendage saisi
donne le λ et l’épaisseur équivalents, et un λ saisi donne le pendage.</translation>
</message>
<message>
<source>Resistivity along the fabric, in {:resistivity}</source>
<translation>Résistivité le long de la fabrique, en {:resistivity}</translation>
</message>
<message>
<source>Resistivity across the fabric, in {:resistivity}</source>
<translation>Résistivité en travers de la fabrique, en {:resistivity}</translation>
</message>
<message>
<source>Mean resistivity √(ρT ρN), in {:resistivity}</source>
<translation>Résistivité moyenne √(ρT ρN), en {:resistivity}</translation>
</message>
<message>
<source>Dip</source>
<translation>Pendage</translation>
</message>
<message>
<source>Dip in degrees</source>
<translation>Pendage en degrés</translation>
</message>
<message>
<source>Strike</source>
<translation>Direction</translation>
</message>
<message>
<source>Strike, 0° to 180° from true north</source>
<translation>Direction, de 0° à 180° depuis le nord géographique</translation>
</message>
<message>
<source>Coefficient of anisotropy √(ρN / ρT)</source>
<translation>Coefficient d’anisotropie √(ρN / ρT)</translation>
</message>
<message>
<source>Towards</source>
<translation>Vers</translation>
</message>
<message>
<source>Dip direction, in degrees from true north</source>
<translation>Sens du pendage, en degrés depuis le nord géographique</translation>
</message>
<message>
<source>Water</source>
<translation>Eau</translation>
</message>
<message>
<source>Of the water, in {:resistivity}; gives the porosity</source>
<translation>De l’eau, en {:resistivity} ; donne la porosité</translation>
</message>
<message>
<source>Apparent anisotropy, as seen from the surface</source>
<translation>Anisotropie apparente, vue de la surface</translation>
</message>
<message>
<source>Lock</source>
<translation>Verrouiller</translation>
</message>
<message>
<source>Lock: no fit changes this value (Ctrl+L)</source>
<translation>Verrou : aucun ajustement ne change cette valeur (Ctrl+L)</translation>
</message>
<message>
<source>Porosity {}</source>
<translation>Porosité {}</translation>
</message>
</context>
<context>
<name>app/azimuthal/live_field</name>
<message>
<source>{} needs a value.</source>
<translation>{} exige une valeur.</translation>
</message>
</context>
<context>
<name>app/azimuthal/polar_panel</name>
<message>
<source>Findings</source>
<translation>Résultats</translation>
</message>
<message>
<source>Plots</source>
<translation>Graphiques</translation>
</message>
<message>
<source>Readings and model against azimuth</source>
<translation>Mesures et modèle selon l’azimut</translation>
</message>
<message>
<source>The azimuthal interpretation in words</source>
<translation>L’interprétation azimutale en toutes lettres</translation>
</message>
<message>
<source>Design</source>
<translation>Conception</translation>
</message>
<message>
<source>Which spacings would show the model's anisotropy</source>
<translation>Quels écartements montreraient l’anisotropie du modèle</translation>
</message>
<message>
<source>The next shorter spacing (Left)</source>
<translation>L’écartement précédent (Gauche)</translation>
</message>
<message>
<source>The next longer spacing (Right)</source>
<translation>L’écartement suivant (Droite)</translation>
</message>
<message>
<source>Spacings</source>
<translation>Écartements</translation>
</message>
<message>
<source>Choose the spacings, or click them in the plot on the right</source>
<translation>Choisissez les écartements, ou cliquez-les sur le graphique de droite</translation>
</message>
<message>
<source>What the radius shows</source>
<translation>Ce que montre le rayon</translation>
</message>
<message>
<source>The model's magnetic field around one electrode, without the cable's</source>
<translation>Le champ magnétique du modèle autour d’une électrode, sans celui du câble</translation>
</message>
<message>
<source>Apparent resistivity</source>
<translation>Résistivité apparente</translation>
</message>
<message>
<source>Over ρM of the anisotropic layer</source>
<translation>Rapportée au ρM de la couche anisotrope</translation>
</message>
<message>
<source>Shape</source>
<translation>Forme</translation>
</message>
<message>
<source>Each spacing over its own ρM</source>
<translation>Chaque écartement rapporté à son propre ρM</translation>
</message>
<message>
<source>Magnetic, horiz.</source>
<translation>Magnétique, horiz.</translation>
</message>
<message>
<source>Magnetic, vert.</source>
<translation>Magnétique, vert.</translation>
</message>
<message>
<source>Outdated: being computed again…</source>
<translation>Périmé : nouveau calcul en cours…</translation>
</message>
<message>
<source>Fitting anisotropic layers…</source>
<translation>Ajustement de couches anisotropes…</translation>
</message>
<message>
<source>Choose Interpret to fit anisotropic layers and find the strike.</source>
<translation>Choisissez Interpréter pour ajuster des couches anisotropes et trouver la direction.</translation>
</message>
<message>
<source>To find a fracture strike: Sounding &gt; Repeat at Azimuths…</source>
<translation>Pour trouver une direction de fracturation : Sondage &gt; Répéter selon des azimuts…</translation>
</message>
</context>
<context>
<name>app/azimuthal/polar_plot</name>
<message>
<source>Readings</source>
<translation>Mesures</translation>
</message>
<message>
<source>Fit</source>
<translation>Ajustement</translation>
</message>
<message>
<source>Ellipse</source>
<translation>Ellipse</translation>
</message>
<message>
<source>Down</source>
<translation>Vers le bas</translation>
</message>
<message>
<source>Up</source>
<translation>Vers le haut</translation>
</message>
<message>
<source>Model</source>
<translation>Modèle</translation>
</message>
<message>
<source>Strike {}</source>
<translation>Direction {}</translation>
</message>
<message>
<source>Steady long axis</source>
<translation>Grand axe stable</translation>
</message>
<message>
<source>N</source>
<translation>N</translation>
</message>
<message>
<source>E</source>
<translation>E</translation>
</message>
<message>
<source>S</source>
<translation>S</translation>
</message>
<message>
<source>W</source>
<translation>O</translation>
</message>
<message>
<source>Only a tilted fabric gives a vertical field.</source>
<translation>Seule une fabrique inclinée donne un champ vertical.</translation>
</message>
<message>
<source>The magnetic field is computed from a model, and there is none yet.</source>
<translation>Le champ magnétique se calcule d’après un modèle, et il n’y en a pas encore.</translation>
</message>
<message>
<source>A model's response, and readings with azimuths, are drawn here.</source>
<translation>La réponse d’un modèle, et les mesures avec azimut, sont tracées ici.</translation>
</message>
<message>
<source>strike {}</source>
<translation>direction {}</translation>
</message>
<message>
<source>long axis {}</source>
<translation>grand axe {}</translation>
</message>
<message>
<source>No strike</source>
<translation>Pas de direction</translation>
</message>
<message>
<source>per spacing</source>
<translation>par écartement</translation>
</message>
</context>
<context>
<name>app/azimuthal/polar_view</name>
<message>
<source>Polar plot</source>
<translation>Diagramme polaire</translation>
</message>
<message>
<source>A Few</source>
<translation>Quelques-uns</translation>
</message>
<message>
<source>All</source>
<translation>Tous</translation>
</message>
</context>
<context>
<name>app/azimuthal/tensor_form</name>
<message>
<source>In {:resistivity}, with x north, y east and z down</source>
<translation>En {:resistivity}, avec x au nord, y à l’est et z vers le bas</translation>
</message>
<message>
<source>Principal values {values} {:resistivity}; N = {anisotropy}</source>
<translation>Valeurs principales {values} {:resistivity} ; N = {anisotropy}</translation>
</message>
<message>
<source> along {}</source>
<translation> selon {}</translation>
</message>
</context>
<context>
<name>app/azimuthal/trend_plot</name>
<message>
<source>Long axis (°)</source>
<translation>Grand axe (°)</translation>
</message>
<message>
<source>Nearly a circle</source>
<translation>Presque un cercle</translation>
</message>
<message>
<source>An ellipse needs three directions at one spacing.</source>
<translation>Une ellipse exige trois azimuts à un même écartement.</translation>
</message>
<message>
<source>Ratio</source>
<translation>Rapport</translation>
</message>
</context>
<context>
<name>app/azimuthal/trend_view</name>
<message>
<source>Long axis and ratio against spacing</source>
<translation>Grand axe et rapport selon l’écartement</translation>
</message>
</context>
<context>
<name>app/curve/chargeability_strip</name>
<message>
<source>Chargeability, RMS {rms:.2} {unit}</source>
<translation>Chargeabilité, RMS {rms:.2} {unit}</translation>
</message>
</context>
<context>
<name>app/curve/curve_plot</name>
<message>
<source>{spacing} and depth</source>
<translation>{spacing} et profondeur</translation>
</message>
<message>
<source>Resistivity</source>
<translation>Résistivité</translation>
</message>
<message>
<source>Not in use</source>
<translation>Non utilisée</translation>
</message>
<message>
<source>Suspect</source>
<translation>Suspecte</translation>
</message>
<message>
<source>Joined</source>
<translation>Raccordée</translation>
</message>
<message>
<source>Resampled, MN joined</source>
<translation>Rééchantillonnée, MN raccordés</translation>
</message>
<message>
<source>Computed</source>
<translation>Calculée</translation>
</message>
<message>
<source>ρT and ρN</source>
<translation>ρT et ρN</translation>
</message>
<message>
<source>Probable ground, 90 %</source>
<translation>Terrain probable, 90 %</translation>
</message>
<message>
<source>Its median</source>
<translation>Sa médiane</translation>
</message>
<message>
<source>Equivalent models</source>
<translation>Modèles équivalents</translation>
</message>
<message>
<source>Before</source>
<translation>Avant</translation>
</message>
<message>
<source>{level:resistivity.4} is not found within reach; probability {chance}</source>
<translation>{level:resistivity.4} est introuvable à portée ; probabilité {chance}</translation>
</message>
<message>
<source>{level:resistivity.4} at {depth:length} ({span}); probability {chance}</source>
<translation>{level:resistivity.4} à {depth:length} ({span}) ; probabilité {chance}</translation>
</message>
<message>
<source>{name}, RMS {rms:percent.1f}</source>
<translation>{name}, RMS {rms:percent.1f}</translation>
</message>
<message>
<source>Depth of investigation, {depth:length.2}</source>
<translation>Profondeur d’investigation, {depth:length.2}</translation>
</message>
</context>
<context>
<name>app/curve/curve_view</name>
<message>
<source>Sounding curve</source>
<translation>Courbe de sondage</translation>
</message>
<message>
<source>Switch Reading Off</source>
<translation>Désactiver la mesure</translation>
</message>
<message>
<source>Switch Reading On</source>
<translation>Activer la mesure</translation>
</message>
<message>
<source>Unlock</source>
<translation>Déverrouiller</translation>
</message>
<message>
<source>Show</source>
<translation>Afficher</translation>
</message>
<message>
<source>Each reading appears here as you type it into the table.</source>
<translation>Chaque mesure apparaît ici à mesure que vous la saisissez dans le tableau.</translation>
</message>
<message>
<source>Residuals</source>
<translation>Résidus</translation>
</message>
<message>
<source>Each reading's misfit</source>
<translation>L’écart de chaque mesure</translation>
</message>
<message>
<source>Probable Ground</source>
<translation>Terrain probable</translation>
</message>
<message>
<source>Where 90 % of the earths that the readings allow lie</source>
<translation>Là où se trouvent 90 % des terrains qu’admettent les mesures</translation>
</message>
<message>
<source>Equivalent Models</source>
<translation>Modèles équivalents</translation>
</message>
<message>
<source>Others with as many layers that fit as well</source>
<translation>D’autres, d’autant de couches, qui s’ajustent aussi bien</translation>
</message>
<message>
<source>Depth of Investigation</source>
<translation>Profondeur d’investigation</translation>
</message>
<message>
<source>The depth below which the readings say little</source>
<translation>La profondeur sous laquelle les mesures disent peu</translation>
</message>
<message>
<source>Smooth Model</source>
<translation>Modèle lisse</translation>
</message>
<message>
<source>The smoothest model that fits</source>
<translation>Le modèle le plus lisse qui s’ajuste</translation>
</message>
<message>
<source>Alternative Models</source>
<translation>Variantes du modèle</translation>
</message>
<message>
<source>Those you have kept</source>
<translation>Celles que vous avez conservées</translation>
</message>
<message>
<source>Model Before</source>
<translation>Modèle précédent</translation>
</message>
<message>
<source>In grey, the model that the last fit or drag began from</source>
<translation>En gris, le modèle d’où est parti le dernier ajustement ou glissement</translation>
</message>
<message>
<source>Joined Curve</source>
<translation>Courbe raccordée</translation>
</message>
<message>
<source>The readings without the shifts of their MN segments</source>
<translation>Les mesures sans les décalages de leurs segments MN</translation>
</message>
<message>
<source>Resampled Curve</source>
<translation>Courbe rééchantillonnée</translation>
</message>
<message>
<source>Joined, at 8 points a decade</source>
<translation>Raccordée, à 8 points par décade</translation>
</message>
<message>
<source>Square Decades</source>
<translation>Décades carrées</translation>
</message>
<message>
<source>As on log paper</source>
<translation>Comme sur papier bilogarithmique</translation>
</message>
<message>
<source>A depth is found from the readings of an isotropic sounding.</source>
<translation>Une profondeur se déduit des mesures d’un sondage isotrope.</translation>
</message>
<message>
<source>switch readings on or off</source>
<translation>activation de mesures</translation>
</message>
</context>
<context>
<name>app/curve/depth_question</name>
<message>
<source>&amp;How Deep Is…</source>
<translation>À &amp;quelle profondeur…</translation>
</message>
<message>
<source>Find the depth to a resistivity, from the probable ground</source>
<translation>Trouver la profondeur d’une résistivité, d’après le terrain probable</translation>
</message>
<message>
<source>How Deep Is {level:resistivity}?</source>
<translation>À quelle profondeur est {level:resistivity} ?</translation>
</message>
<message>
<source>Clear the Depth Asked For</source>
<translation>Effacer la profondeur demandée</translation>
</message>
<message>
<source>Finds the deepest place where the probable ground crosses this resistivity. It needs no model. Leave it blank to clear the answer.</source>
<translation>Trouve l’endroit le plus profond où le terrain probable franchit cette résistivité. Aucun modèle n’est nécessaire. Laissez vide pour effacer la réponse.</translation>
</message>
<message>
<source>How deep?</source>
<translation>Quelle profondeur ?</translation>
</message>
<message>
<source>The resistivity</source>
<translation>La résistivité</translation>
</message>
<message>
<source>&amp;Resistivity</source>
<translation>&amp;Résistivité</translation>
</message>
</context>
<context>
<name>app/curve/handles</name>
<message>
<source>{name}: shift ×{by:.3f}</source>
<translation>{name} : décalage ×{by:.3f}</translation>
</message>
<message>
<source>final; F7 to change it</source>
<translation>définitif ; F7 pour le modifier</translation>
</message>
<message>
<source>locked; double-click to unlock</source>
<translation>verrouillé ; double-cliquez pour libérer</translation>
</message>
<message>
<source>{span}; exists: {chance}</source>
<translation>{span} ; existe : {chance}</translation>
</message>
<message>
<source>Base of layer {layer}: {value}</source>
<translation>Base de la couche {layer} : {value}</translation>
</message>
<message>
<source>Layer {layer}: {value}</source>
<translation>Couche {layer} : {value}</translation>
</message>
<message>
<source>drag of a shift</source>
<translation>glissement d’un décalage</translation>
</message>
</context>
<context>
<name>app/curve/koefoed_plots</name>
<message>
<source>Resistivity transform</source>
<translation>Transformée de résistivité</translation>
</message>
<message>
<source>Used for layer {}</source>
<translation>Utilisé pour la couche {}</translation>
</message>
<message>
<source>Slope −2h: h = {h:length}</source>
<translation>Pente −2h : h = {h:length}</translation>
</message>
<message>
<source>On the line, with limits</source>
<translation>Sur la droite, avec limites</translation>
</message>
<message>
<source>Off it</source>
<translation>Hors de la droite</translation>
</message>
</context>
<context>
<name>app/curve/koefoed_tab</name>
<message>
<source>Koefoed's direct method shows its steps here once there are readings.</source>
<translation>La méthode directe de Koefoed montre ici ses étapes dès qu’il y a des mesures.</translation>
</message>
<message>
<source>Direct result at p = {p:percent}: ρ = {rho} {:resistivity}; h = {h} {:length}; RMS {rms:percent.1f}.</source>
<translation>Résultat direct à p = {p:percent} : ρ = {rho} {:resistivity} ; h = {h} {:length} ; RMS {rms:percent.1f}.</translation>
</message>
</context>
<context>
<name>app/curve/residual_strip</name>
<message>
<source>Misfit %</source>
<translation>Écart %</translation>
</message>
</context>
<context>
<name>app/curve/shaping</name>
<message>
<source>split</source>
<translation>division</translation>
</message>
<message>
<source>removal of a boundary</source>
<translation>suppression d’une interface</translation>
</message>
<message>
<source>Split Layer {layer} at {depth:length}</source>
<translation>Diviser la couche {layer} à {depth:length}</translation>
</message>
<message>
<source>Remove This Boundary</source>
<translation>Supprimer cette interface</translation>
</message>
<message>
<source>Label Layer {layer}…</source>
<translation>Nommer la couche {layer}…</translation>
</message>
<message>
<source>Join the Segments to {segment}</source>
<translation>Raccorder les segments à {segment}</translation>
</message>
<message>
<source>Join the Segments</source>
<translation>Raccorder les segments</translation>
</message>
<message>
<source>No two MN segments overlap.</source>
<translation>Aucun embrayage ne relie deux segments MN.</translation>
</message>
<message>
<source>lithology</source>
<translation>lithologie</translation>
</message>
<message>
<source>Lithology</source>
<translation>Lithologie</translation>
</message>
</context>
<context>
<name>app/document</name>
<message>
<source>unlock</source>
<translation>déverrouillage</translation>
</message>
<message>
<source>lock</source>
<translation>verrouillage</translation>
</message>
</context>
<context>
<name>app/dragging</name>
<message>
<source>drag</source>
<translation>glissement</translation>
</message>
</context>
<context>
<name>app/fit/alternatives_page</name>
<message>
<source>Name</source>
<translation>Nom</translation>
</message>
<message>
<source>RMS %</source>
<translation>RMS %</translation>
</message>
<message>
<source>Depths ({:length})</source>
<translation>Profondeurs ({:length})</translation>
</message>
<message>
<source>&amp;Keep as Alternative</source>
<translation>&amp;Conserver comme variante</translation>
</message>
<message>
<source>Keep a copy of the present model, to compare with</source>
<translation>Conserver une copie du modèle actuel, pour comparer</translation>
</message>
<message>
<source>Type an Alternative…</source>
<translation>Saisir une variante…</translation>
</message>
<message>
<source>Enter a model from another program or a report</source>
<translation>Saisir un modèle tiré d’un autre programme ou d’un rapport</translation>
</message>
<message>
<source>Use</source>
<translation>Utiliser</translation>
</message>
<message>
<source>Make the selected one the model, and keep the present one here</source>
<translation>Prendre la variante choisie pour modèle, et conserver ici l’actuel</translation>
</message>
<message>
<source>Delete</source>
<translation>Supprimer</translation>
</message>
<message>
<source>Delete the selected one</source>
<translation>Supprimer la variante choisie</translation>
</message>
<message>
<source>Keep This</source>
<translation>Garder</translation>
</message>
<message>
<source>Type…</source>
<translation>Saisir…</translation>
</message>
<message>
<source>On Plot</source>
<translation>Tracer</translation>
</message>
<message>
<source>keep an alternative</source>
<translation>conservation d’une variante</translation>
</message>
<message>
<source>Kept as “{}”.</source>
<translation>Conservé sous le nom « {} ».</translation>
</message>
<message>
<source>{} layers</source>
<translation>{} couches</translation>
</message>
<message>
<source>use an alternative</source>
<translation>emploi d’une variante</translation>
</message>
<message>
<source>delete an alternative</source>
<translation>suppression d’une variante</translation>
</message>
<message>
<source>rename</source>
<translation>changement de nom</translation>
</message>
<message>
<source>From the top down, with spaces between the numbers.</source>
<translation>De haut en bas, avec des espaces entre les nombres.</translation>
</message>
<message>
<source>Type an Alternative</source>
<translation>Saisir une variante</translation>
</message>
<message>
<source>&amp;Name</source>
<translation>&amp;Nom</translation>
</message>
<message>
<source>&amp;Resistivities</source>
<translation>&amp;Résistivités</translation>
</message>
<message>
<source>&amp;Thicknesses</source>
<translation>É&amp;paisseurs</translation>
</message>
</context>
<context>
<name>app/fit/dar_zarrouk_page</name>
<message>
<source>Layer</source>
<translation>Couche</translation>
</message>
<message>
<source>Longitudinal conductance, h/ρ, in siemens</source>
<translation>Conductance longitudinale, h/ρ, en siemens</translation>
</message>
<message>
<source>Transverse resistance, h·ρ</source>
<translation>Résistance transversale, h·ρ</translation>
</message>
<message>
<source>Among the equivalent models</source>
<translation>Parmi les modèles équivalents</translation>
</message>
<message>
<source>Where only S or T is fixed</source>
<translation>Là où seul S ou T est fixé</translation>
</message>
<message>
<source>Total</source>
<translation>Total</translation>
</message>
<message>
<source>Above the last layer</source>
<translation>Au-dessus de la dernière couche</translation>
</message>
</context>
<context>
<name>app/fit/fit_actions</name>
<message>
<source>In&amp;terpret</source>
<translation>&amp;Interpréter</translation>
</message>
<message>
<source>Find the layers from the readings, with no starting model</source>
<translation>Trouver les couches d’après les mesures, sans modèle initial</translation>
</message>
<message>
<source>&amp;Refit</source>
<translation>Ré&amp;ajuster</translation>
</message>
<message>
<source>Improve the present model, keeping its layers and locks</source>
<translation>Améliorer le modèle actuel, en gardant ses couches et ses verrous</translation>
</message>
<message>
<source>Interpret S&amp;elected</source>
<translation>Interpréter &amp;la sélection</translation>
</message>
<message>
<source>Interpret the soundings selected in the list</source>
<translation>Interpréter les sondages sélectionnés dans la liste</translation>
</message>
<message>
<source>Interpret &amp;All</source>
<translation>&amp;Tout interpréter</translation>
</message>
<message>
<source>Interpret every sounding</source>
<translation>Interpréter chaque sondage</translation>
</message>
<message>
<source>Refit While &amp;Dragging</source>
<translation>Réajuster &amp;en glissant</translation>
</message>
<message>
<source>Refit the other values as you drag one. Hold Shift to move only that one</source>
<translation>Réajuster les autres valeurs quand vous en glissez une. Maintenez Maj pour ne déplacer que celle-là</translation>
</message>
<message>
<source>MN Shi&amp;fts</source>
<translation>&amp;Décalages MN</translation>
</message>
<message>
<source>Rob&amp;ust Fit</source>
<translation>A&amp;justement robuste</translation>
</message>
<message>
<source>Give readings that lie far from the curve less weight</source>
<translation>Donner moins de poids aux mesures éloignées de la courbe</translation>
</message>
<message>
<source>layer count</source>
<translation>nombre de couches</translation>
</message>
<message>
<source>&amp;Fitted</source>
<translation>Aj&amp;ustés</translation>
</message>
<message>
<source>Fit the shifts between MN segments together with the layers</source>
<translation>Ajuster les décalages entre segments MN avec les couches</translation>
</message>
<message>
<source>From &amp;Overlaps</source>
<translation>Par e&amp;mbrayages</translation>
</message>
<message>
<source>Move each MN segment until it meets the next, and then fit the layers</source>
<translation>Déplacer chaque segment MN jusqu’au suivant, puis ajuster les couches</translation>
</message>
<message>
<source>&amp;None</source>
<translation>&amp;Aucun</translation>
</message>
<message>
<source>Shift no segment, unless you drag it</source>
<translation>Ne décaler aucun segment, sauf si vous le glissez</translation>
</message>
<message>
<source>MN shifts</source>
<translation>décalages MN</translation>
</message>
<message>
<source>robust fit</source>
<translation>ajustement robuste</translation>
</message>
<message>
<source>interpretation</source>
<translation>interprétation</translation>
</message>
<message>
<source>Interpreting</source>
<translation>Interprétation</translation>
</message>
<message>
<source>Refitting</source>
<translation>Réajustement</translation>
</message>
<message>
<source>refit</source>
<translation>réajustement</translation>
</message>
<message>
<source>Interpreting soundings</source>
<translation>Interprétation des sondages</translation>
</message>
<message>
<source>{} was changed while it was being fitted, so the fit is dropped.</source>
<translation>{} a été modifié pendant l’ajustement, qui est donc abandonné.</translation>
</message>
<message>
<source>uniform ground</source>
<translation>terrain homogène</translation>
</message>
<message>
<source>{name}: {layers}, RMS {rms:percent.1f}.</source>
<translation>{name} : {layers}, RMS {rms:percent.1f}.</translation>
</message>
<message>
<source>{} was changed meanwhile.</source>
<translation>{} a été modifié entre-temps.</translation>
</message>
<message>
<source>There are {} more such remarks.</source>
<translation>Il y a {} autres remarques de ce genre.</translation>
</message>
<message>
<source>Interpreted {} of {}.</source>
<translation>Interprétés : {} sur {}.</translation>
</message>
</context>
<context>
<name>app/fit/fit_panel</name>
<message>
<source>Verdict</source>
<translation>Verdict</translation>
</message>
<message>
<source>Alternatives</source>
<translation>Variantes</translation>
</message>
<message>
<source>Dar Zarrouk</source>
<translation>Dar Zarrouk</translation>
</message>
<message>
<source>Settings</source>
<translation>Réglages</translation>
</message>
</context>
<context>
<name>app/fit/layer_count_view</name>
<message>
<source>RMS % by layers</source>
<translation>RMS % par nombre de couches</translation>
</message>
<message>
<source> (★ enough)</source>
<translation> (★ suffit)</translation>
</message>
<message>
<source>Click a bar to take that model. ★ marks the fewest layers that the data support.</source>
<translation>Cliquez une barre pour prendre ce modèle. ★ marque le plus petit nombre de couches justifié par les données.</translation>
</message>
</context>
<context>
<name>app/fit/settings_page</name>
<message>
<source>Automatic</source>
<translation>Automatique</translation>
</message>
<message>
<source>Automatic takes the fewest that the readings support</source>
<translation>Automatique prend le plus petit nombre que justifient les mesures</translation>
</message>
<message>
<source>The error</source>
<translation>L’erreur</translation>
</message>
<message>
<source>per row</source>
<translation>par ligne</translation>
</message>
<message>
<source>One error for every reading, in place of the table's</source>
<translation>Une même erreur pour chaque mesure, à la place de celles du tableau</translation>
</message>
<message>
<source>Koefoed's p</source>
<translation>Le p de Koefoed</translation>
</message>
<message>
<source>How far the direct method trusts the curve; usually 1–2 %</source>
<translation>La confiance de la méthode directe dans la courbe ; en général 1–2 %</translation>
</message>
<message>
<source>The declination</source>
<translation>La déclinaison</translation>
</message>
<message>
<source>Added to compass azimuths; east is positive</source>
<translation>Ajoutée aux azimuts de la boussole ; positive vers l’est</translation>
</message>
<message>
<source>The segment that the others are moved to meet. All resistivities refer to it</source>
<translation>Le segment auquel les autres sont raccordés. Toutes les résistivités s’y rapportent</translation>
</message>
<message>
<source>Layers</source>
<translation>Couches</translation>
</message>
<message>
<source>Error (%)</source>
<translation>Erreur (%)</translation>
</message>
<message>
<source>Stays put</source>
<translation>Reste fixe</translation>
</message>
<message>
<source>Koefoed's p (%)</source>
<translation>p de Koefoed (%)</translation>
</message>
<message>
<source>Declination (° E)</source>
<translation>Déclinaison (° E)</translation>
</message>
<message>
<source>Robust fit</source>
<translation>Ajustement robuste</translation>
</message>
<message>
<source>No overlaps</source>
<translation>Pas d’embrayage</translation>
</message>
<message>
<source>settings</source>
<translation>réglages</translation>
</message>
</context>
<context>
<name>app/fit/verdict_page</name>
<message>
<source>Good.</source>
<translation>Bon.</translation>
</message>
<message>
<source>Fair.</source>
<translation>Passable.</translation>
</message>
<message>
<source>Poor.</source>
<translation>Mauvais.</translation>
</message>
<message>
<source>Outdated.</source>
<translation>Périmé.</translation>
</message>
<message>
<source>Once readings are interpreted (F5), this says how far to trust the fit.</source>
<translation>Une fois les mesures interprétées (F5), on lit ici quelle confiance accorder à l’ajustement.</translation>
</message>
<message>
<source>There is no probable ground, and so no ranges: {}</source>
<translation>Il n’y a pas de terrain probable, donc pas d’intervalles : {}</translation>
</message>
<message>
<source>On reading the file: </source>
<translation>À la lecture du fichier : </translation>
</message>
</context>
<context>
<name>app/geology/accepting</name>
<message>
<source>acceptance of units</source>
<translation>acceptation des unités</translation>
</message>
</context>
<context>
<name>app/geology/units_page</name>
<message>
<source>no limit</source>
<translation>sans limite</translation>
</message>
<message>
<source>The lower bound</source>
<translation>La borne inférieure</translation>
</message>
<message>
<source>The upper bound</source>
<translation>La borne supérieure</translation>
</message>
<message>
<source>Remove</source>
<translation>Retirer</translation>
</message>
<message>
<source>Layers that bear its name keep their labels</source>
<translation>Les couches qui portent son nom gardent leur libellé</translation>
</message>
<message>
<source>Add Unit</source>
<translation>Ajouter une unité</translation>
</message>
<message>
<source>A unit with no limits is never proposed</source>
<translation>Une unité sans limites n’est jamais proposée</translation>
</message>
<message>
<source>A layer belongs to the unit that its label names. For the others a unit is proposed, from these limits, the layer's place in the sequence, the neighbours and the boreholes. The starting limits are common ones, and no standard: set your own.</source>
<translation>Une couche appartient à l’unité que nomme son libellé. Pour les autres, une unité est proposée d’après ces limites, la place de la couche dans la série, les voisines et les forages. Les limites de départ sont courantes, sans être une norme : fixez les vôtres.</translation>
</message>
<message>
<source>Colour</source>
<translation>Couleur</translation>
</message>
<message>
<source>Pattern</source>
<translation>Figuré</translation>
</message>
<message>
<source>Role</source>
<translation>Rôle</translation>
</message>
<message>
<source>change of unit</source>
<translation>changement d’unité</translation>
</message>
<message>
<source>Unit {}</source>
<translation>Unité {}</translation>
</message>
</context>
<context>
<name>app/importing/choices</name>
<message>
<source>Soundings</source>
<translation>Sondages</translation>
</message>
<message>
<source>Repeats</source>
<translation>Répétitions</translation>
</message>
<message>
<source>Azimuths</source>
<translation>Azimuts</translation>
</message>
<message>
<source>Down rows</source>
<translation>En colonne</translation>
</message>
<message>
<source>Point: 1.5</source>
<translation>Point : 1.5</translation>
</message>
<message>
<source>Comma: 1,5</source>
<translation>Virgule : 1,5</translation>
</message>
<message>
<source>Comma</source>
<translation>Virgule</translation>
</message>
<message>
<source>Semicolon</source>
<translation>Point-virgule</translation>
</message>
<message>
<source>Tab</source>
<translation>Tabulation</translation>
</message>
<message>
<source>Spaces</source>
<translation>Espaces</translation>
</message>
<message>
<source>Bar</source>
<translation>Barre</translation>
</message>
<message>
<source>Western (1252)</source>
<translation>Occidental (1252)</translation>
</message>
<message>
<source>Central European (1250)</source>
<translation>Europe centrale (1250)</translation>
</message>
<message>
<source>Cyrillic (1251)</source>
<translation>Cyrillique (1251)</translation>
</message>
<message>
<source>Cyrillic (DOS)</source>
<translation>Cyrillique (DOS)</translation>
</message>
<message>
<source>Greek (1253)</source>
<translation>Grec (1253)</translation>
</message>
<message>
<source>Turkish (1254)</source>
<translation>Turc (1254)</translation>
</message>
<message>
<source>Arabic (1256)</source>
<translation>Arabe (1256)</translation>
</message>
<message>
<source>Chinese (GBK)</source>
<translation>Chinois (GBK)</translation>
</message>
<message>
<source>Chinese (Big5)</source>
<translation>Chinois (Big5)</translation>
</message>
<message>
<source>&amp;Array</source>
<translation>&amp;Dispositif</translation>
</message>
<message>
<source>The electrode array</source>
<translation>Le dispositif d’électrodes</translation>
</message>
<message>
<source>Severa&amp;l ρa are</source>
<translation>&amp;Plusieurs ρa sont</translation>
</message>
<message>
<source>What several columns of readings are; repeats are averaged</source>
<translation>Ce que sont plusieurs colonnes de mesures ; les répétitions sont moyennées</translation>
</message>
<message>
<source>Spacin&amp;gs go</source>
<translation>É&amp;cartements</translation>
</message>
<message>
<source>Down the rows or across</source>
<translation>En colonne ou en travers</translation>
</message>
<message>
<source>&amp;Decimal mark</source>
<translation>Déc&amp;imale</translation>
</message>
<message>
<source>Settles what 1,234 means</source>
<translation>Fixe le sens de 1,234</translation>
</message>
<message>
<source>Se&amp;parator</source>
<translation>&amp;Séparateur</translation>
</message>
<message>
<source>What parts the cells</source>
<translation>Ce qui sépare les cellules</translation>
</message>
<message>
<source>&amp;Encoding</source>
<translation>&amp;Encodage</translation>
</message>
<message>
<source>Change it if names look wrong</source>
<translation>Changez-le si les noms sont illisibles</translation>
</message>
</context>
<context>
<name>app/importing/outcome</name>
<message>
<source>The sounding to show</source>
<translation>Le sondage à afficher</translation>
</message>
<message>
<source>Assumptions and warnings</source>
<translation>Hypothèses et avertissements</translation>
</message>
<message>
<source>{}  ({} of {})</source>
<translation>{}  ({} sur {})</translation>
</message>
<message>
<source>Nothing had to be assumed.</source>
<translation>Il n’a rien fallu supposer.</translation>
</message>
<message>
<source>{:,} readings</source>
<translation>{:,} mesures</translation>
</message>
<message>
<source>{} azimuths</source>
<translation>{} azimuts</translation>
</message>
<message>
<source>with IP</source>
<translation>avec PP</translation>
</message>
<message>
<source>at {:.10g}, {:.10g}</source>
<translation>en {:.10g}, {:.10g}</translation>
</message>
<message>
<source>elevation {height:length.6}</source>
<translation>altitude {height:length.6}</translation>
</message>
</context>
<context>
<name>app/importing/preview</name>
<message>
<source>Pasted</source>
<translation>Collé</translation>
</message>
<message>
<source>Import {}</source>
<translation>Importer {}</translation>
</message>
<message>
<source>Import {} files</source>
<translation>Importer {} fichiers</translation>
</message>
<message>
<source>Import</source>
<translation>Importer</translation>
</message>
<message>
<source>Re&amp;set</source>
<translation>&amp;Réinitialiser</translation>
</message>
<message>
<source>Forget your choices for this file</source>
<translation>Oublier vos choix pour ce fichier</translation>
</message>
<message>
<source>Use for All &amp;Files</source>
<translation>&amp;Appliquer à tous</translation>
</message>
<message>
<source>Read every file with your choices for this one</source>
<translation>Lire chaque fichier avec vos choix pour celui-ci</translation>
</message>
<message>
<source>Read &amp;Only These Cells</source>
<translation>&amp;Ne lire que ces cellules</translation>
</message>
<message>
<source>Select the cells of one table, with its header, and pass over all others</source>
<translation>Sélectionnez les cellules d’un tableau, avec son en-tête, et ignorez les autres</translation>
</message>
<message>
<source>This format leaves no columns to choose.</source>
<translation>Ce format ne laisse aucune colonne à choisir.</translation>
</message>
<message>
<source>Import {:,} Soundings</source>
<translation>Importer {:,} sondages</translation>
</message>
<message>
<source>Reading…</source>
<translation>Lecture…</translation>
</message>
<message>
<source>Cannot be read, and will be left out: {}</source>
<translation>Illisible, et sera omis : {}</translation>
</message>
</context>
<context>
<name>app/importing/question</name>
<message>
<source>This cannot be read: {}.</source>
<translation>Ceci ne peut être lu : {}.</translation>
</message>
<message>
<source>A question about {}</source>
<translation>Une question sur {}</translation>
</message>
</context>
<context>
<name>app/importing/sheet_view</name>
<message>
<source>Unit</source>
<translation>Unité</translation>
</message>
<message>
<source>What this column holds: {}</source>
<translation>Ce que contient cette colonne : {}</translation>
</message>
<message>
<source>By row</source>
<translation>Par ligne</translation>
</message>
<message>
<source>Not used</source>
<translation>Non utilisée</translation>
</message>
<message>
<source>AB, whole</source>
<translation>AB, entier</translation>
</message>
<message>
<source>MN, whole</source>
<translation>MN, entier</translation>
</message>
<message>
<source>Wenner a</source>
<translation>a Wenner</translation>
</message>
<message>
<source>Square side</source>
<translation>Côté du carré</translation>
</message>
<message>
<source>Resistance</source>
<translation>Résistance</translation>
</message>
<message>
<source>Voltage</source>
<translation>Tension</translation>
</message>
<message>
<source>In use</source>
<translation>Utilisée</translation>
</message>
<message>
<source>Easting</source>
<translation>X</translation>
</message>
<message>
<source>Northing</source>
<translation>Y</translation>
</message>
<message>
<source>Elevation</source>
<translation>Altitude</translation>
</message>
<message>
<source>Longitude</source>
<translation>Longitude</translation>
</message>
<message>
<source>Latitude</source>
<translation>Latitude</translation>
</message>
<message>
<source>Row's unit</source>
<translation>Unité de la ligne</translation>
</message>
</context>
<context>
<name>app/maps/map_panel</name>
<message>
<source>Click a station to select it; Ctrl+click to pick several.</source>
<translation>Cliquez une station pour la sélectionner ; Ctrl+clic pour en choisir plusieurs.</translation>
</message>
<message>
<source>What the colours show</source>
<translation>Ce que montrent les couleurs</translation>
</message>
<message>
<source>Contours</source>
<translation>Isovaleurs</translation>
</message>
<message>
<source>Colour the ground between the stations too</source>
<translation>Colorer aussi le terrain entre les stations</translation>
</message>
<message>
<source>The depth below ground, or the AB/2</source>
<translation>La profondeur sous le sol, ou le AB/2</translation>
</message>
<message>
<source>Coordinate system</source>
<translation>Système de coordonnées</translation>
</message>
<message>
<source>Export…</source>
<translation>Exporter…</translation>
</message>
<message>
<source>Write the stations for a GIS; with contours, the grid or the contours</source>
<translation>Écrire les stations pour un SIG ; avec isovaleurs, la grille ou les courbes</translation>
</message>
<message>
<source>Resistivity at depth</source>
<translation>Résistivité en profondeur</translation>
</message>
<message>
<source>Apparent resistivity at AB/2</source>
<translation>Résistivité apparente à AB/2</translation>
</message>
<message>
<source>Chargeability at depth</source>
<translation>Chargeabilité en profondeur</translation>
</message>
<message>
<source>The coordinate system of the positions, such as EPSG:32630 or UTM 30N</source>
<translation>Le système de coordonnées des positions, comme EPSG:32630 ou UTM 30N</translation>
</message>
<message>
<source>Stations with no position: {}.</source>
<translation>Stations sans position : {}.</translation>
</message>
<message>
<source>Give the depth below ground, in {:length}.</source>
<translation>Donnez la profondeur sous le sol, en {:length}.</translation>
</message>
<message>
<source>name coordinate system</source>
<translation>choix du système de coordonnées</translation>
</message>
<message>
<source>Not a registered system: a GIS needs a code such as EPSG:32630.</source>
<translation>Système non répertorié : un SIG exige un code comme EPSG:32630.</translation>
</message>
<message>
<source>stations</source>
<translation>stations</translation>
</message>
<message>
<source>ESRI ASCII grid</source>
<translation>Grille ASCII ESRI</translation>
</message>
<message>
<source>GeoJSON contours</source>
<translation>Isovaleurs GeoJSON</translation>
</message>
<message>
<source>Export map</source>
<translation>Exporter la carte</translation>
</message>
<message>
<source>Exporting the map</source>
<translation>Export de la carte</translation>
</message>
<message>
<source>Wrote {}.</source>
<translation>{} a été écrit.</translation>
</message>
</context>
<context>
<name>app/maps/map_plot</name>
<message>
<source>No value</source>
<translation>Sans valeur</translation>
</message>
<message>
<source>Borehole</source>
<translation>Forage</translation>
</message>
<message>
<source>Type or paste eastings and northings to see the map.</source>
<translation>Saisissez ou collez les coordonnées X et Y pour voir la carte.</translation>
</message>
<message>
<source>East of longitude {at:.5f}°</source>
<translation>À l’est de la longitude {at:.5f}°</translation>
</message>
<message>
<source>North of latitude {at:.5f}°</source>
<translation>Au nord de la latitude {at:.5f}°</translation>
</message>
<message>
<source>Easting ({})</source>
<translation>X ({})</translation>
</message>
<message>
<source>Northing ({})</source>
<translation>Y ({})</translation>
</message>
</context>
<context>
<name>app/model/layer_actions</name>
<message>
<source>Accept Proposed Units</source>
<translation>Accepter les unités proposées</translation>
</message>
<message>
<source>Make the proposed units the labels of the selected soundings' layers</source>
<translation>Faire des unités proposées les libellés des couches des sondages sélectionnés</translation>
</message>
<message>
<source>Add Layer</source>
<translation>Ajouter une couche</translation>
</message>
<message>
<source>Add a layer at the bottom</source>
<translation>Ajouter une couche tout en bas</translation>
</message>
<message>
<source>&amp;Split Layer</source>
<translation>Di&amp;viser la couche</translation>
</message>
<message>
<source>Split the selected layer in two</source>
<translation>Diviser en deux la couche sélectionnée</translation>
</message>
<message>
<source>&amp;Merge with Layer Below</source>
<translation>&amp;Fusionner avec la suivante</translation>
</message>
<message>
<source>Make one layer of the selected one and the next</source>
<translation>Faire une seule couche de celle-ci et de la suivante</translation>
</message>
<message>
<source>merge</source>
<translation>fusion</translation>
</message>
<message>
<source>Remo&amp;ve Layer</source>
<translation>Supprimer la c&amp;ouche</translation>
</message>
<message>
<source>Remove the selected layer</source>
<translation>Supprimer la couche sélectionnée</translation>
</message>
<message>
<source>Copy from &amp;Previous Station</source>
<translation>&amp;Copier de la station précédente</translation>
</message>
<message>
<source>Start from the model of the sounding before this one</source>
<translation>Partir du modèle du sondage précédent</translation>
</message>
<message>
<source>Copy from &amp;Next Station</source>
<translation>&amp;Copier de la station suivante</translation>
</message>
<message>
<source>Start from the model of the sounding after this one</source>
<translation>Partir du modèle du sondage suivant</translation>
</message>
<message>
<source>F&amp;inal</source>
<translation>&amp;Définitif</translation>
</message>
<message>
<source>Mark the selected soundings' models as final, so that nothing changes them</source>
<translation>Marquer comme définitifs les modèles des sondages sélectionnés, pour que rien ne les change</translation>
</message>
<message>
<source>add a layer</source>
<translation>ajout d’une couche</translation>
</message>
<message>
<source>Model 1</source>
<translation>Modèle 1</translation>
</message>
<message>
<source>remove a layer</source>
<translation>suppression d’une couche</translation>
</message>
<message>
<source>mark as final</source>
<translation>marquage définitif</translation>
</message>
<message>
<source>switch Final off</source>
<translation>retrait de Définitif</translation>
</message>
<message>
<source>copy of a model</source>
<translation>copie d’un modèle</translation>
</message>
</context>
<context>
<name>app/model/layer_rows</name>
<message>
<source>Resistivity. Beneath each value is its 90 % range</source>
<translation>Résistivité. Sous chaque valeur figure son intervalle à 90 %</translation>
</message>
<message>
<source>Thickness</source>
<translation>Épaisseur</translation>
</message>
<message>
<source>Depth ({:length})</source>
<translation>Prof. ({:length})</translation>
</message>
<message>
<source>Depth to the base of the layer</source>
<translation>Profondeur de la base de la couche</translation>
</message>
<message>
<source>What you take the layer to be</source>
<translation>Ce qu’est la couche selon vous</translation>
</message>
<message>
<source>Exists</source>
<translation>Existe</translation>
</message>
<message>
<source>The probability that the ground has this boundary</source>
<translation>La probabilité que le terrain ait cette interface</translation>
</message>
<message>
<source>Proposed. Type your own, or choose Model &gt; Accept Proposed Units.</source>
<translation>Proposition. Saisissez la vôtre, ou choisissez Modèle &gt; Accepter les unités proposées.</translation>
</message>
<message>
<source>(λ on its limit)</source>
<translation>(λ en butée)</translation>
</message>
<message>
<source>(anisotropic)</source>
<translation>(anisotrope)</translation>
</message>
<message>
<source>change of {quantity}</source>
<translation>modification ({quantity})</translation>
</message>
<message>
<source>The probability that this boundary exists is {}.</source>
<translation>La probabilité que cette interface existe est de {}.</translation>
</message>
<message>
<source>It is doubtful: the readings can do without it.</source>
<translation>Elle est douteuse : les mesures s’en passent.</translation>
</message>
<message>
<source>90 % range: {}</source>
<translation>Intervalle à 90 % : {}</translation>
</message>
<message>
<source>Before the last fit or drag: {value}</source>
<translation>Avant le dernier ajustement ou glissement : {value}</translation>
</message>
<message>
<source>* Widened to hold this value, which lies outside the probable range.</source>
<translation>* Élargi pour contenir cette valeur, qui est hors de l’intervalle probable.</translation>
</message>
<message>
<source>Borrowed from the neighbouring stations, and not measured here.</source>
<translation>Emprunté aux stations voisines, et non mesuré ici.</translation>
</message>
<message>
<source>Your bounds: {}</source>
<translation>Vos bornes : {}</translation>
</message>
<message>
<source>This value sits on a bound: the readings have not fixed it.</source>
<translation>Cette valeur est sur une borne : les mesures ne l’ont pas fixée.</translation>
</message>
<message>
<source>Locked: no fit changes it. Click the lock to free it.</source>
<translation>Verrouillé : aucun ajustement ne le change. Cliquez le cadenas pour le libérer.</translation>
</message>
<message>
<source>Click the lock to hold this value in every fit.</source>
<translation>Cliquez le cadenas pour maintenir cette valeur dans chaque ajustement.</translation>
</message>
<message>
<source>Chargeability. Its range is for this number of layers</source>
<translation>Chargeabilité. Son intervalle vaut pour ce nombre de couches</translation>
</message>
</context>
<context>
<name>app/model/layer_table</name>
<message>
<source>&amp;Lock or Unlock Value</source>
<translation>Verrouiller ou li&amp;bérer la valeur</translation>
</message>
<message>
<source>Hold the selected value in every fit</source>
<translation>Maintenir la valeur sélectionnée dans chaque ajustement</translation>
</message>
<message>
<source>&amp;Bounds…</source>
<translation>&amp;Bornes…</translation>
</message>
<message>
<source>Keep the selected value between two limits</source>
<translation>Garder la valeur sélectionnée entre deux limites</translation>
</message>
<message>
<source>bounds</source>
<translation>bornes</translation>
</message>
<message>
<source>Every fit keeps the {quantity} of layer {layer} between these limits.</source>
<translation>Chaque ajustement garde la valeur ({quantity}) de la couche {layer} entre ces limites.</translation>
</message>
<message>
<source>Bounds</source>
<translation>Bornes</translation>
</message>
<message>
<source>At &amp;least</source>
<translation>&amp;Au moins</translation>
</message>
<message>
<source>At &amp;most</source>
<translation>&amp;Au plus</translation>
</message>
</context>
<context>
<name>app/model/model_panel</name>
<message>
<source>Edit Anisotrop&amp;y</source>
<translation>&amp;Modifier l’anisotropie</translation>
</message>
<message>
<source>Give the selected layer fractures or bedding</source>
<translation>Donner des fractures ou un litage à la couche sélectionnée</translation>
</message>
<message>
<source>The curve type, a letter for each three layers: H low in the middle, K high, A rising, Q falling. RMS is the misfit of the readings in use.</source>
<translation>Le type de courbe, une lettre par groupe de trois couches : H en creux, K en cloche, A ascendante, Q descendante. RMS est l’écart des mesures utilisées.</translation>
</message>
<message>
<source>{} type</source>
<translation>Type {}</translation>
</message>
<message>
<source>RMS {rms:percent.1f}</source>
<translation>RMS {rms:percent.1f}</translation>
</message>
<message>
<source>Final</source>
<translation>Définitif</translation>
</message>
<message>
<source>Press F5 to interpret the readings, or add layers to type a model.</source>
<translation>Appuyez sur F5 pour interpréter les mesures, ou ajoutez des couches pour saisir un modèle.</translation>
</message>
<message>
<source>The 90 % ranges are outdated, and will be computed again.</source>
<translation>Les intervalles à 90 % sont périmés, et seront recalculés.</translation>
</message>
<message>
<source>Beneath each value is its 90 % range.</source>
<translation>Sous chaque valeur : son intervalle à 90 %.</translation>
</message>
<message>
<source>* Widened to hold a value that lies outside it.</source>
<translation>* Élargi pour contenir une valeur qui en sort.</translation>
</message>
<message>
<source>? The readings can do without this boundary.</source>
<translation>? Les mesures se passent de cette interface.</translation>
</message>
</context>
<context>
<name>app/plots/export</name>
<message>
<source>{file}: a figure's name must end in {suffixes}.</source>
<translation>{file} : le nom d’une figure doit finir par {suffixes}.</translation>
</message>
</context>
<context>
<name>app/plots/options_dialog</name>
<message>
<source>figure options</source>
<translation>options de figure</translation>
</message>
<message>
<source>These hold for every figure of this kind that is copied, exported or in the report.</source>
<translation>Elles valent pour toute figure de ce type copiée, exportée ou placée dans le rapport.</translation>
</message>
<message>
<source>Figure Options</source>
<translation>Options de figure</translation>
</message>
<message>
<source>automatic</source>
<translation>automatique</translation>
</message>
<message>
<source>&amp;Title</source>
<translation>&amp;Titre</translation>
</message>
<message>
<source>Width (mm)</source>
<translation>Largeur (mm)</translation>
</message>
<message>
<source>Height (mm)</source>
<translation>Hauteur (mm)</translation>
</message>
<message>
<source>&amp;Black and white</source>
<translation>&amp;Noir et blanc</translation>
</message>
<message>
<source>The first limit of an axis must be less than the second.</source>
<translation>La première limite d’un axe doit être inférieure à la seconde.</translation>
</message>
</context>
<context>
<name>app/plots/view</name>
<message>
<source>PNG image</source>
<translation>Image PNG</translation>
</message>
<message>
<source>SVG drawing</source>
<translation>Dessin SVG</translation>
</message>
<message>
<source>plot</source>
<translation>graphique</translation>
</message>
<message>
<source>Export plot</source>
<translation>Exporter le graphique</translation>
</message>
<message>
<source>Saved {}.</source>
<translation>{} a été enregistré.</translation>
</message>
<message>
<source>Show All</source>
<translation>Tout afficher</translation>
</message>
<message>
<source>Copy Plot</source>
<translation>Copier le graphique</translation>
</message>
<message>
<source>Export Plot…</source>
<translation>Exporter le graphique…</translation>
</message>
<message>
<source>Figure Options…</source>
<translation>Options de figure…</translation>
</message>
</context>
<context>
<name>app/readings/azimuth_dialog</name>
<message>
<source>Adds a blank row for each spacing in each direction.</source>
<translation>Ajoute une ligne vide par écartement et par azimut.</translation>
</message>
<message>
<source>Repeat at Azimuths</source>
<translation>Répéter selon des azimuts</translation>
</message>
<message>
<source>The first azimuth</source>
<translation>Le premier azimut</translation>
</message>
<message>
<source>All spacings, then turn</source>
<translation>Tous les écartements, puis tourner</translation>
</message>
<message>
<source>All azimuths, then the next spacing</source>
<translation>Tous les azimuts, puis l’écartement suivant</translation>
</message>
<message>
<source>Over 360°, for one-sided readings</source>
<translation>Sur 360°, pour des mesures d’un seul côté</translation>
</message>
<message>
<source>&amp;Every</source>
<translation>&amp;Tous les</translation>
</message>
<message>
<source>&amp;First azimuth (°)</source>
<translation>&amp;Premier azimut (°)</translation>
</message>
<message>
<source>&amp;Declination (° east)</source>
<translation>&amp;Déclinaison (° est)</translation>
</message>
<message>
<source>&amp;Order of rows</source>
<translation>&amp;Ordre des lignes</translation>
</message>
</context>
<context>
<name>app/readings/readings_panel</name>
<message>
<source>Mend the Slip</source>
<translation>Corriger l’erreur de saisie</translation>
</message>
<message>
<source>Make the correction that is offered under the readings</source>
<translation>Faire la correction proposée sous les mesures</translation>
</message>
<message>
<source>The electrode array of this sounding</source>
<translation>Le dispositif d’électrodes de ce sondage</translation>
</message>
<message>
<source>More &amp;Columns</source>
<translation>&amp;Autres colonnes</translation>
</message>
<message>
<source>A&amp;zimuth</source>
<translation>A&amp;zimut</translation>
</message>
<message>
<source>The direction of each reading</source>
<translation>L’orientation de chaque mesure</translation>
</message>
<message>
<source>&amp;Chargeability</source>
<translation>&amp;Chargeabilité</translation>
</message>
<message>
<source>For induced polarisation</source>
<translation>Pour la polarisation provoquée</translation>
</message>
<message>
<source>&amp;Probe Depth</source>
<translation>&amp;Enfoncement des piquets</translation>
</message>
<message>
<source>Of Wenner's electrodes</source>
<translation>Des électrodes Wenner</translation>
</message>
<message>
<source>Chargeability Is &amp;In</source>
<translation>&amp;La chargeabilité est en</translation>
</message>
<message>
<source>&amp;Repeat at Azimuths…</source>
<translation>&amp;Répéter selon des azimuts…</translation>
</message>
<message>
<source>Repeat the spacings in several directions, to find a fracture strike</source>
<translation>Répéter les écartements selon plusieurs azimuts, pour trouver une direction de fracturation</translation>
</message>
<message>
<source> {} more marked.</source>
<translation> Autres lignes signalées : {}.</translation>
</message>
<message>
<source>Type a value and press Enter. Give V and I, or press Enter on a blank cell to reach R or ρa.</source>
<translation>Saisissez une valeur et appuyez sur Entrée. Donnez V et I, ou appuyez sur Entrée dans une cellule vide pour aller à R ou ρa.</translation>
</message>
<message>
<source>MN/2 carries down; press Tab after {} to change it.</source>
<translation>MN/2 se reporte vers le bas ; appuyez sur Tab après {} pour le changer.</translation>
</message>
<message>
<source>correction</source>
<translation>correction</translation>
</message>
<message>
<source>change of array</source>
<translation>changement de dispositif</translation>
</message>
<message>
<source>repeat at azimuths</source>
<translation>répétition selon des azimuts</translation>
</message>
</context>
<context>
<name>app/readings/schedule_menu</name>
<message>
<source>New from &amp;Schedule</source>
<translation>&amp;Nouveau d’après une séquence</translation>
</message>
<message>
<source>My schedules: {}</source>
<translation>Mes séquences : {}</translation>
</message>
<message>
<source>&amp;Edit My Schedules…</source>
<translation>&amp;Modifier mes séquences…</translation>
</message>
<message>
<source>Kept in {}</source>
<translation>Conservées dans {}</translation>
</message>
<message>
<source>My Schedules</source>
<translation>Mes séquences</translation>
</message>
<message>
<source>&amp;Add This Sounding's Spacings</source>
<translation>Ajouter les écartements de ce &amp;sondage</translation>
</message>
</context>
<context>
<name>app/readings/sheet_model</name>
<message>
<source>{}: {}, so it is left out of the fit.</source>
<translation>{} : {} ; elle est donc exclue de l’ajustement.</translation>
</message>
<message>
<source>switch a reading on or off</source>
<translation>activation d’une mesure</translation>
</message>
<message>
<source>typing</source>
<translation>saisie</translation>
</message>
<message>
<source>it lies far off the curve of the others, so check it against the field sheet</source>
<translation>elle est loin de la courbe des autres : vérifiez-la sur la fiche de terrain</translation>
</message>
<message>
<source>The geometric factor, from the spacings</source>
<translation>Le coefficient géométrique, d’après les écartements</translation>
</message>
<message>
<source>In
use</source>
<translation>Uti-
lisée</translation>
</message>
<message>
<source>Whether the reading enters the fit (Space)</source>
<translation>Si la mesure entre dans l’ajustement (Espace)</translation>
</message>
<message>
<source>Azim.</source>
<translation>Azim.</translation>
</message>
<message>
<source>Probe</source>
<translation>Piquet</translation>
</message>
</context>
<context>
<name>app/readings/sheet_table</name>
<message>
<source>paste</source>
<translation>collage</translation>
</message>
<message>
<source>Pasted into {names}.</source>
<translation>Collé dans {names}.</translation>
</message>
<message>
<source>&amp;Insert Row</source>
<translation>&amp;Insérer une ligne</translation>
</message>
<message>
<source>Insert a row above the cursor</source>
<translation>Insérer une ligne au-dessus du curseur</translation>
</message>
<message>
<source>&amp;Delete Rows</source>
<translation>S&amp;upprimer les lignes</translation>
</message>
<message>
<source>Delete the selected readings</source>
<translation>Supprimer les mesures sélectionnées</translation>
</message>
<message>
<source>&amp;Sort Rows</source>
<translation>Trier les li&amp;gnes</translation>
</message>
<message>
<source>Sort by azimuth, spacing and MN</source>
<translation>Trier par azimut, écartement et MN</translation>
</message>
<message>
<source>Switch Readings &amp;On or Off</source>
<translation>Acti&amp;ver ou désactiver les mesures</translation>
</message>
<message>
<source>Keep the selected readings, but leave them out of the fit (Space)</source>
<translation>Garder les mesures sélectionnées, mais les exclure de l’ajustement (Espace)</translation>
</message>
<message>
<source>insert a row</source>
<translation>insertion d’une ligne</translation>
</message>
<message>
<source>delete rows</source>
<translation>suppression de lignes</translation>
</message>
<message>
<source>clear cells</source>
<translation>effacement de cellules</translation>
</message>
<message>
<source>sort</source>
<translation>tri</translation>
</message>
</context>
<context>
<name>app/report/chapters/anisotropy</name>
<message>
<source>In an azimuthal survey the array is turned about its centre. Steep fractures or bedding make the readings change with direction, but so does uneven ground. The survey therefore gives one of three findings: a strike; a steady direction that its lines cannot tell from lateral change; or none. A strike and its ranges come from a layered anisotropic fit, and run from 0° to 180° clockwise from true north. λ is the layer's coefficient of anisotropy, and N is the part of it that shows at the surface.</source>
<translation>Dans un sondage azimutal, le dispositif tourne autour de son centre. Des fractures ou un litage redressés font varier les mesures avec l’azimut, mais un terrain irrégulier aussi. Le sondage donne donc l’un de trois résultats : une direction de fracturation ; une orientation stable que ses lignes ne distinguent pas d’une variation latérale ; ou rien. Une direction et ses intervalles viennent d’un ajustement en couches anisotropes, et vont de 0° à 180° en sens horaire depuis le nord géographique. λ est le coefficient d’anisotropie de la couche, et N la part qui s’en voit en surface.</translation>
</message>
<message>
<source>Steady direction only</source>
<translation>Orientation stable seulement</translation>
</message>
<message>
<source>None</source>
<translation>Aucun</translation>
</message>
<message>
<source>The findings of the azimuthal surveys.</source>
<translation>Les résultats des sondages azimutaux.</translation>
</message>
<message>
<source>Finding</source>
<translation>Résultat</translation>
</message>
<message>
<source>Direction</source>
<translation>Orientation</translation>
</message>
<message>
<source>Change with direction</source>
<translation>Variation avec l’azimut</translation>
</message>
<message>
<source>Anisotropy: strike {direction}</source>
<translation>Anisotropie : direction {direction}</translation>
</message>
<message>
<source>Anisotropy: a steady direction of {direction}, but no strike</source>
<translation>Anisotropie : une orientation stable de {direction}, mais pas de direction de fracturation</translation>
</message>
<message>
<source>Anisotropy: none found</source>
<translation>Anisotropie : aucune n’est décelée</translation>
</message>
<message>
<source>Apparent resistivity against direction at {station}, with north up (left), and the long axis and the ratio of the ellipse at each spacing (right).</source>
<translation>Résistivité apparente selon l’azimut à {station}, le nord en haut (à gauche), et grand axe et rapport de l’ellipse à chaque écartement (à droite).</translation>
</message>
<message>
<source>A dip cannot be found from readings at the surface, so λ holds only for the dip that is stated. A strike is that of the ground's electrical fabric, which may be fractures, bedding or foliation.</source>
<translation>Un pendage ne peut se déduire de mesures en surface : λ ne vaut donc que pour le pendage indiqué. Une direction est celle de la fabrique électrique du terrain, qui peut être une fracturation, un litage ou une foliation.</translation>
</message>
</context>
<context>
<name>app/report/chapters/field_work</name>
<message>
<source>The stations, with north up.</source>
<translation>Les stations, le nord en haut.</translation>
</message>
<message>
<source>Lines join the stations of each profile.</source>
<translation>Des traits relient les stations de chaque profil.</translation>
</message>
<message>
<source>Easting {east}, northing {north}</source>
<translation>X {east}, Y {north}</translation>
</message>
<message>
<source>Elevation {elevation:length.5}</source>
<translation>Altitude {elevation:length.5}</translation>
</message>
<message>
<source>Date</source>
<translation>Date</translation>
</message>
<message>
<source>Array</source>
<translation>Dispositif</translation>
</message>
<message>
<source>Longest spacing</source>
<translation>Écartement maximal</translation>
</message>
<message>
<source>The stations.</source>
<translation>Les stations.</translation>
</message>
<message>
<source>Positions are in {system}.</source>
<translation>Les positions sont en {system}.</translation>
</message>
</context>
<context>
<name>app/report/chapters/layer_tables</name>
<message>
<source>Material</source>
<translation>Nature</translation>
</message>
<message>
<source>Probability
of the base</source>
<translation>Probabilité
de la base</translation>
</message>
<message>
<source>A layer with a full tensor is given by its mean resistivity.</source>
<translation>Une couche à tenseur complet est donnée par sa résistivité moyenne.</translation>
</message>
<message>
<source>The layers at {station}.</source>
<translation>Les couches à {station}.</translation>
</message>
<message>
<source>The log of borehole {name}.</source>
<translation>La coupe du forage {name}.</translation>
</message>
<message>
<source>The log of the borehole.</source>
<translation>La coupe du forage.</translation>
</message>
<message>
<source>Top of last layer</source>
<translation>Toit de la dernière couche</translation>
</message>
<message>
<source>Probability</source>
<translation>Probabilité</translation>
</message>
<message>
<source>Depth seen</source>
<translation>Profondeur vue</translation>
</message>
<message>
<source>Misfit</source>
<translation>Écart</translation>
</message>
<message>
<source>The models at all stations.</source>
<translation>Les modèles de toutes les stations.</translation>
</message>
<message>
<source>Base</source>
<translation>Base</translation>
</message>
<message>
<source>(fixed)</source>
<translation>(fixée)</translation>
</message>
<message>
<source>90 %
range</source>
<translation>Interv.
90 %</translation>
</message>
<message>
<source>Stated dip</source>
<translation>Pendage indiqué</translation>
</message>
</context>
<context>
<name>app/report/chapters/layers</name>
<message>
<source>The ground is modelled as uniform, at {rho:resistivity}.</source>
<translation>Le terrain est modélisé comme homogène, à {rho:resistivity}.</translation>
</message>
<message>
<source>In a sounding, a current is passed into the ground through two electrodes, and the voltage is measured between two others. The farther apart they stand, the deeper the current goes. The readings, as apparent resistivities, thus show how the ground changes with depth. Clay and salt water have low resistivities, and dry ground and fresh rock have high ones.</source>
<translation>Dans un sondage électrique vertical, on injecte un courant dans le sol par deux électrodes, et l’on mesure la tension entre deux autres. Plus elles sont écartées, plus le courant pénètre. Les mesures, exprimées en résistivités apparentes, montrent ainsi comment le terrain change avec la profondeur. L’argile et l’eau salée ont des résistivités faibles ; le terrain sec et la roche saine, des résistivités élevées.</translation>
</message>
<message>
<source>Each curve was interpreted with {program} as a model of level layers. The misfit is the root mean square (RMS) of the logarithm of each reading over the model's value, in percent. The fit is rated good, fair or poor from the misfit and the state of the readings; that rating says nothing of the geology.</source>
<translation>Chaque courbe a été interprétée avec {program} par un modèle de couches horizontales. L’écart est la moyenne quadratique (RMS) du logarithme de chaque mesure rapportée à la valeur du modèle, en pourcentage. L’ajustement est jugé bon, passable ou mauvais d’après l’écart et l’état des mesures ; ce jugement ne dit rien de la géologie.</translation>
</message>
<message>
<source>Some stations were fitted together with their neighbours, on the assumption that the layers change little from one to the next unless the readings demand a step.</source>
<translation>Certaines stations ont été ajustées avec leurs voisines, en supposant que les couches changent peu de l’une à l’autre, sauf si les mesures exigent un rejet.</translation>
</message>
<message>
<source>Many different models fit the same readings. The probable ground is a large sample of them, with any number of layers, which allows for the errors that uneven ground brings and leaves suspect readings out. The 90 % ranges in this report come from it: the true value should lie outside its range about one time in ten. The probability of a boundary is the share of those models that have it.</source>
<translation>Bien des modèles différents s’ajustent aux mêmes mesures. Le terrain probable en est un grand échantillon, à nombre de couches quelconque, qui tient compte des erreurs dues à un terrain irrégulier et exclut les mesures suspectes. Les intervalles à 90 % de ce rapport en proviennent : la vraie valeur devrait sortir de son intervalle environ une fois sur dix. La probabilité d’une interface est la part de ces modèles qui la présentent.</translation>
</message>
<message>
<source>The models are compared here, and each sounding then has a page of its own.</source>
<translation>Les modèles sont comparés ici, puis chaque sondage a sa propre page.</translation>
</message>
<message>
<source>This sounding has not been interpreted.</source>
<translation>Ce sondage n’a pas été interprété.</translation>
</message>
<message>
<source>There are no readings for this station.</source>
<translation>Il n’y a pas de mesures pour cette station.</translation>
</message>
<message>
<source>The readings at {station}.</source>
<translation>Les mesures à {station}.</translation>
</message>
<message>
<source>The readings at {station} (points), the model (steps) and the curve that it gives.</source>
<translation>Les mesures à {station} (points), le modèle (en escalier) et la courbe qu’il donne.</translation>
</message>
<message>
<source>The shaded band holds 90 % of the probable ground at each depth.</source>
<translation>La bande colorée contient 90 % du terrain probable à chaque profondeur.</translation>
</message>
<message>
<source>The fit is rated poor, so these layers should be used with caution.</source>
<translation>L’ajustement est jugé mauvais : ces couches sont à utiliser avec prudence.</translation>
</message>
<message>
<source>The readings see to a depth of about {depth:length.2}.</source>
<translation>Les mesures portent jusqu’à environ {depth:length.2} de profondeur.</translation>
</message>
<message>
<source>The RMS misfit is {rms:percent.1f}.</source>
<translation>L’écart RMS est de {rms:percent.1f}.</translation>
</message>
<message>
<source>This station was fitted together with its neighbours.</source>
<translation>Cette station a été ajustée avec ses voisines.</translation>
</message>
<message>
<source>There are no ranges: {cause}</source>
<translation>Il n’y a pas d’intervalles : {cause}</translation>
</message>
<message>
<source>The ground under each station is taken to be level, uniform layers that reach well beyond the electrodes. Slopes, faults and nearby pipes or fences are not modelled, and a good fit does not prove that there are none.</source>
<translation>Le terrain sous chaque station est supposé fait de couches horizontales et homogènes, qui s’étendent bien au-delà des électrodes. Les pentes, les failles et les conduites ou clôtures proches ne sont pas modélisées, et un bon ajustement ne prouve pas leur absence.</translation>
</message>
<message>
<source>Depths are below the ground at the station, and are estimates: plan on their ranges. A thin layer may be missed altogether, and nothing is known below the depth to which the readings see.</source>
<translation>Les profondeurs sont comptées sous le sol de la station, et sont des estimations : fondez-vous sur leurs intervalles. Une couche mince peut passer inaperçue, et l’on ne sait rien au-delà de la portée des mesures.</translation>
</message>
<message>
<source>Resistivity alone does not identify a rock. Any names of materials are interpreted.</source>
<translation>La résistivité seule n’identifie pas une roche. Les noms de terrains relèvent de l’interprétation.</translation>
</message>
<message>
<source>Level bedding cannot be detected from the surface, and makes depths come out too great.</source>
<translation>Un litage horizontal ne se décèle pas depuis la surface, et fait surestimer les profondeurs.</translation>
</message>
<message>
<source>Where stations were fitted together, their ranges are still those of their own readings, and take no credit for the neighbours.</source>
<translation>Là où des stations ont été ajustées ensemble, leurs intervalles restent ceux de leurs propres mesures, sans tirer parti des voisines.</translation>
</message>
</context>
<context>
<name>app/report/chapters/maps</name>
<message>
<source>The maps are interpolated between the stations, and left blank away from them.</source>
<translation>Les cartes sont interpolées entre les stations, et laissées en blanc loin de celles-ci.</translation>
</message>
<message>
<source>Maps</source>
<translation>Cartes</translation>
</message>
</context>
<context>
<name>app/report/chapters/polarisation</name>
<message>
<source>Induced polarisation (IP) is the voltage that lingers after the current is cut. Its measure, the chargeability m, is high in clayey sand and in metallic minerals, and low in clean sand and in salt water. Each layer was given one, by the relation of Seigel (1959). Its range holds for that number of level layers.</source>
<translation>La polarisation provoquée (PP) est la tension qui persiste après la coupure du courant. Sa mesure, la chargeabilité m, est forte dans les sables argileux et les minéraux métalliques, et faible dans les sables propres et l’eau salée. Chaque couche en a reçu une, par la relation de Seigel (1959). Son intervalle vaut pour ce nombre de couches horizontales.</translation>
</message>
<message>
<source>The chargeabilities that were read differ from the model's by {rms:.2} {unit} (RMS).</source>
<translation>Les chargeabilités mesurées s’écartent de celles du modèle de {rms:.2} {unit} (RMS).</translation>
</message>
<message>
<source>The chargeability at {station}.</source>
<translation>La chargeabilité à {station}.</translation>
</message>
</context>
<context>
<name>app/report/chapters/readings</name>
<message>
<source>Row</source>
<translation>Ligne</translation>
</message>
<message>
<source>“{mark}” stands apart from the curve.</source>
<translation>« {mark} » s’écarte de la courbe.</translation>
</message>
<message>
<source>“{mark}” was left out of the fit.</source>
<translation>« {mark} » a été exclue de l’ajustement.</translation>
</message>
<message>
<source>“{mark}” cannot be used.</source>
<translation>« {mark} » est inutilisable.</translation>
</message>
<message>
<source>The error of every reading is taken as {error:percent}.</source>
<translation>L’erreur de chaque mesure est prise égale à {error:percent}.</translation>
</message>
<message>
<source>The fit is robust: readings far from the curve have less weight.</source>
<translation>L’ajustement est robuste : les mesures éloignées de la courbe ont moins de poids.</translation>
</message>
<message>
<source>The azimuths include a declination of {angle:angle+g}.</source>
<translation>Les azimuts incluent une déclinaison de {angle:angle+g}.</translation>
</message>
<message>
<source>The segments are joined by their overlaps.</source>
<translation>Les segments sont raccordés par leurs embrayages.</translation>
</message>
<message>
<source>The model's values include a shift for each segment: {shifts}.</source>
<translation>Les valeurs du modèle incluent un décalage par segment : {shifts}.</translation>
</message>
<message>
<source>Read from {file}.</source>
<translation>Lu dans {file}.</translation>
</message>
</context>
<context>
<name>app/report/chapters/sections</name>
<message>
<source>Resistivity section along {profile}. Boundaries are dotted where they are not met again at the next station. Bars are 90 % ranges, and colours fade below the depth to which the readings see.</source>
<translation>Coupe géoélectrique : {profile}. Les interfaces sont en pointillé là où elles ne se retrouvent pas à la station suivante. Les barres sont les intervalles à 90 %, et les couleurs s’estompent au-delà de la portée des mesures.</translation>
</message>
<message>
<source>The section along {profile} against logarithmic depth, which shows the top layers.</source>
<translation>La même coupe ({profile}) en profondeur logarithmique, qui montre les couches superficielles.</translation>
</message>
<message>
<source>The apparent resistivity as measured along {profile}, with a dot at each reading. The spacing is not a depth.</source>
<translation>La résistivité apparente mesurée ({profile}), avec un point par mesure. L’écartement n’est pas une profondeur.</translation>
</message>
<message>
<source>Geological section along {profile}. Figures are resistivities, and bars are 90 % ranges. Dashed boundaries are not confirmed.</source>
<translation>Coupe géologique : {profile}. Les chiffres sont des résistivités, et les barres les intervalles à 90 %. Les interfaces en tireté ne sont pas confirmées.</translation>
</message>
<message>
<source>The chargeability of the same layers along {profile}.</source>
<translation>La chargeabilité des mêmes couches ({profile}).</translation>
</message>
<message>
<source>A section joins the stations by straight lines; nothing was measured between them.</source>
<translation>Une coupe relie les stations par des droites ; rien n’a été mesuré entre elles.</translation>
</message>
</context>
<context>
<name>app/report/chapters/siting</name>
<message>
<source>The best stations.</source>
<translation>Les meilleures stations.</translation>
</message>
<message>
<source>The layers were named as units of a weathered basement.</source>
<translation>Les couches ont été nommées comme les unités d’un socle altéré.</translation>
</message>
<message>
<source>The layers were named as units of a sedimentary sequence.</source>
<translation>Les couches ont été nommées comme les unités d’une série sédimentaire.</translation>
</message>
<message>
<source>A name rests on the layer's resistivity, its place in the sequence, the neighbouring stations and any borehole. One with a question mark is the program's proposal.</source>
<translation>Un nom repose sur la résistivité de la couche, sa place dans la série, les stations voisines et les forages éventuels. Suivi d’un point d’interrogation, c’est une proposition du programme.</translation>
</message>
<message>
<source>Usual resistivity</source>
<translation>Résistivité habituelle</translation>
</message>
<message>
<source>The units.</source>
<translation>Les unités.</translation>
</message>
<message>
<source>The bedrock and the aquifer at each station.</source>
<translation>Le socle et l’aquifère à chaque station.</translation>
</message>
<message>
<source>The figures that bear on groundwater follow from those layers.</source>
<translation>Les grandeurs qui concernent l’eau souterraine découlent de ces couches.</translation>
</message>
<message>
<source>The sums over the layers.</source>
<translation>Les sommes sur les couches.</translation>
</message>
<message>
<source>Where to drill</source>
<translation>Où forer</translation>
</message>
<message>
<source>The stations in order of preference.</source>
<translation>Les stations par ordre de préférence.</translation>
</message>
<message>
<source>The rule</source>
<translation>La règle</translation>
</message>
<message>
<source>The reasons</source>
<translation>Les raisons</translation>
</message>
</context>
<context>
<name>app/report/chapters/soil</name>
<message>
<source>Soil for earthing and corrosion</source>
<translation>Le sol pour la mise à la terre et la corrosion</translation>
</message>
<message>
<source>The directions at each site were averaged, and fitted with the two layers that earthing design takes as its input (IEEE Std 80). Barnes layers are a convention that takes each spacing as a depth, so the fitted layers stand beside them. The design of the earth electrode is not part of this report.</source>
<translation>Les directions de chaque site ont été moyennées, puis ajustées par les deux couches qu’utilise le calcul des prises de terre (norme IEEE 80). Les couches de Barnes sont une convention qui prend chaque écartement pour une profondeur : les couches ajustées figurent donc à côté. Le dimensionnement de la prise de terre ne fait pas partie de ce rapport.</translation>
</message>
<message>
<source>The readings at {station}, and the two-layer soil.</source>
<translation>Les mesures à {station}, et le sol bicouche.</translation>
</message>
<message>
<source>The soil at {station}, slice by slice.</source>
<translation>Le sol à {station}, tranche par tranche.</translation>
</message>
</context>
<context>
<name>app/report/content</name>
<message>
<source>Table {number}</source>
<translation>Tableau {number}</translation>
</message>
<message>
<source>Figure {number}</source>
<translation>Figure {number}</translation>
</message>
<message>
<source>See {label}.</source>
<translation>Voir {label}.</translation>
</message>
</context>
<context>
<name>app/report/dialog</name>
<message>
<source>Report</source>
<translation>Rapport</translation>
</message>
<message>
<source>&amp;Cover</source>
<translation>&amp;Couverture</translation>
</message>
<message>
<source>Your Te&amp;xt</source>
<translation>&amp;Votre texte</translation>
</message>
<message>
<source>Layo&amp;ut</source>
<translation>&amp;Mise en page</translation>
</message>
<message>
<source>Write &amp;PDF…</source>
<translation>Écrire &amp;le PDF…</translation>
</message>
<message>
<source>Write &amp;Word File…</source>
<translation>Écrire le &amp;fichier Word…</translation>
</message>
<message>
<source>All that you enter on these tabs is kept in the project.</source>
<translation>Tout ce que vous saisissez dans ces onglets est conservé dans le projet.</translation>
</message>
<message>
<source>The language of the report</source>
<translation>La langue du rapport</translation>
</message>
<message>
<source>Not yet interpreted, so shown with readings only: {count} of {total}.</source>
<translation>Pas encore interprétés, donc présentés avec leurs seules mesures : {count} sur {total}.</translation>
</message>
<message>
<source>edit report</source>
<translation>modification du rapport</translation>
</message>
<message>
<source>Writing the report</source>
<translation>Écriture du rapport</translation>
</message>
<message>
<source>Wrote {file}.</source>
<translation>{file} a été écrit.</translation>
</message>
<message>
<source>Word document</source>
<translation>Document Word</translation>
</message>
<message>
<source>report</source>
<translation>rapport</translation>
</message>
<message>
<source>Write report</source>
<translation>Écrire le rapport</translation>
</message>
</context>
<context>
<name>app/report/dialog_pages</name>
<message>
<source>Choose…</source>
<translation>Choisir…</translation>
</message>
<message>
<source>All files (*)</source>
<translation>Tous les fichiers (*)</translation>
</message>
<message>
<source>Pictures (*.png *.jpg *.jpeg *.bmp)</source>
<translation>Images (*.png *.jpg *.jpeg *.bmp)</translation>
</message>
<message>
<source>Choose a logo</source>
<translation>Choisir un logo</translation>
</message>
<message>
<source>&amp;Title:</source>
<translation>&amp;Titre :</translation>
</message>
<message>
<source>C&amp;lient:</source>
<translation>&amp;Client :</translation>
</message>
<message>
<source>Plac&amp;e:</source>
<translation>&amp;Lieu :</translation>
</message>
<message>
<source>&amp;Author:</source>
<translation>&amp;Auteur :</translation>
</message>
<message>
<source>&amp;Firm:</source>
<translation>&amp;Bureau d’études :</translation>
</message>
<message>
<source>&amp;Date:</source>
<translation>&amp;Date :</translation>
</message>
<message>
<source>Lo&amp;go:</source>
<translation>L&amp;ogo :</translation>
</message>
<message>
<source>Summary</source>
<translation>Résumé</translation>
</message>
<message>
<source>A few lines of your own for the summary.</source>
<translation>Quelques lignes de votre main pour le résumé.</translation>
</message>
<message>
<source>Introduction</source>
<translation>Introduction</translation>
</message>
<message>
<source>Who asked for what, and why.</source>
<translation>Qui a demandé quoi, et pourquoi.</translation>
</message>
<message>
<source>Setting</source>
<translation>Contexte</translation>
</message>
<message>
<source>The geology and the groundwater.</source>
<translation>La géologie et les eaux souterraines.</translation>
</message>
<message>
<source>Field work</source>
<translation>Travaux de terrain</translation>
</message>
<message>
<source>The instrument, the crew, and why each point was chosen.</source>
<translation>L’appareil, l’équipe, et la raison du choix de chaque point.</translation>
</message>
<message>
<source>Conclusions</source>
<translation>Conclusions</translation>
</message>
<message>
<source>Your own conclusions, which come ahead of the program's.</source>
<translation>Vos propres conclusions, qui précèdent celles du programme.</translation>
</message>
<message>
<source>Part of the report</source>
<translation>Partie du rapport</translation>
</message>
<message>
<source>Each line is a paragraph, and one that starts with a dash is an item of a list. What you leave empty is left out.</source>
<translation>Chaque ligne est un paragraphe ; si elle commence par un tiret, c’est un élément de liste. Ce que vous laissez vide est omis.</translation>
</message>
<message>
<source>Word files (*.docx *.dotx)</source>
<translation>Fichiers Word (*.docx *.dotx)</translation>
</message>
<message>
<source>Choose your firm's Word file</source>
<translation>Choisir le fichier Word de votre bureau</translation>
</message>
<message>
<source>Each section fills a &amp;landscape page</source>
<translation>Chaque coupe occupe &amp;une page en paysage</translation>
</message>
<message>
<source>All curves share one &amp;scale</source>
<translation>Toutes les courbes à la &amp;même échelle</translation>
</message>
<message>
<source>The &amp;readings</source>
<translation>L&amp;es mesures</translation>
</message>
<message>
<source>With the import &amp;notes and working remarks</source>
<translation>Avec les &amp;notes d’import et les remarques de travail</translation>
</message>
<message>
<source>Give the s&amp;oil at each, unless the project is about drilling</source>
<translation>Décrire le &amp;sol à chacun, sauf si le projet porte sur un forage</translation>
</message>
<message>
<source>A Word report takes this file's page, styles, header and footer, and none of its text.</source>
<translation>Un rapport Word reprend la page, les styles, l’en-tête et le pied de ce fichier, et rien de son texte.</translation>
</message>
<message>
<source>For the limits, title or size of a kind of figure, right-click it in the window and choose Figure Options.</source>
<translation>Pour les limites, le titre ou la taille d’un type de figure, faites un clic droit dessus dans la fenêtre et choisissez Options de figure.</translation>
</message>
<message>
<source>P&amp;age size:</source>
<translation>&amp;Format de page :</translation>
</message>
<message>
<source>&amp;Template:</source>
<translation>Modèle &amp;Word :</translation>
</message>
<message>
<source>Figures:</source>
<translation>Figures :</translation>
</message>
<message>
<source>Appendix:</source>
<translation>Annexe :</translation>
</message>
<message>
<source>Wenner soundings:</source>
<translation>Sondages Wenner :</translation>
</message>
</context>
<context>
<name>app/report/outline</name>
<message>
<source>Report on vertical electrical soundings</source>
<translation>Rapport de sondages électriques verticaux</translation>
</message>
<message>
<source>Prepared for</source>
<translation>Établi pour</translation>
</message>
<message>
<source>Place</source>
<translation>Lieu</translation>
</message>
<message>
<source>Prepared by</source>
<translation>Établi par</translation>
</message>
<message>
<source>Method</source>
<translation>Méthode</translation>
</message>
<message>
<source>Results</source>
<translation>Résultats</translation>
</message>
<message>
<source>Maps and sections</source>
<translation>Cartes et coupes</translation>
</message>
<message>
<source>Limits of this survey</source>
<translation>Limites de cette étude</translation>
</message>
<message>
<source>Appendix: the readings</source>
<translation>Annexe : les mesures</translation>
</message>
</context>
<context>
<name>app/report/wording</name>
<message>
<source>d MMMM yyyy</source>
<translation>d MMMM yyyy</translation>
</message>
<message>
<source>fair</source>
<translation>passable</translation>
</message>
<message>
<source>Resistivity survey</source>
<translation>Prospection électrique</translation>
</message>
</context>
<context>
<name>app/report/writing/layout</name>
<message>
<source>Contents</source>
<translation>Sommaire</translation>
</message>
</context>
<context>
<name>app/report/writing/pdf</name>
<message>
<source>Page {page} of {pages}</source>
<translation>Page {page} sur {pages}</translation>
</message>
</context>
<context>
<name>app/report/writing/word</name>
<message>
<source>Logo</source>
<translation>Logo</translation>
</message>
</context>
<context>
<name>app/siting/rule_page</name>
<message>
<source>Dry ground, down to</source>
<translation>Terrain sec, jusqu’à</translation>
</message>
<message>
<source>Least water zone worth a hole</source>
<translation>Zone aquifère minimale pour forer</translation>
</message>
<message>
<source>Enough aquifer, in sediments</source>
<translation>Aquifère suffisant, en sédimentaire</translation>
</message>
<message>
<source>Salt water or heavy clay, below</source>
<translation>Eau salée ou argile lourde, sous</translation>
</message>
<message>
<source>Drill into bedrock for</source>
<translation>Forer dans le socle sur</translation>
</message>
<message>
<source>Round depths to</source>
<translation>Arrondir les profondeurs à</translation>
</message>
<message>
<source>Deepest hole</source>
<translation>Forage le plus profond</translation>
</message>
<message>
<source>Loss for each count against</source>
<translation>Perte par motif défavorable</translation>
</message>
<message>
<source>Transmissivity from a pumping test</source>
<translation>Transmissivité d’un essai de pompage</translation>
</message>
<message>
<source>T of the aquifer at that well</source>
<translation>T de l’aquifère à ce forage</translation>
</message>
<message>
<source>A pumping test needs both figures.</source>
<translation>Un essai de pompage exige les deux valeurs.</translation>
</message>
<message>
<source>siting rule</source>
<translation>règle d’implantation</translation>
</message>
</context>
<context>
<name>app/siting/sites_page</name>
<message>
<source>Reasons</source>
<translation>Raisons</translation>
</message>
<message>
<source>A reason of your own, for the report</source>
<translation>Une raison de votre main, pour le rapport</translation>
</message>
<message>
<source>Type over a rank or a drilling depth to set it yourself; 0 is no hole, and Del gives it back to the rule.</source>
<translation>Saisissez un rang ou une profondeur pour l’imposer ; 0 signifie ne pas forer, et Suppr rend la main à la règle.</translation>
</message>
<message>
<source>A rank is a whole number from 1.</source>
<translation>Un rang est un entier à partir de 1.</translation>
</message>
<message>
<source>choice of site</source>
<translation>choix du site</translation>
</message>
</context>
<context>
<name>app/siting/siting_view</name>
<message>
<source>The kind of ground, which decides where water is looked for</source>
<translation>Le type de terrain, qui décide où chercher l’eau</translation>
</message>
<message>
<source>Not chosen</source>
<translation>Non choisi</translation>
</message>
<message>
<source>Accept All Proposals</source>
<translation>Accepter les propositions</translation>
</message>
<message>
<source>Make each proposed unit its layer's label</source>
<translation>Faire de chaque unité proposée le libellé de sa couche</translation>
</message>
<message>
<source>Where to Drill</source>
<translation>Où forer</translation>
</message>
<message>
<source>Station Table</source>
<translation>Tableau des stations</translation>
</message>
<message>
<source>Units</source>
<translation>Unités</translation>
</message>
<message>
<source>Rule</source>
<translation>Règle</translation>
</message>
<message>
<source>Settin&amp;g:</source>
<translation>&amp;Contexte :</translation>
</message>
<message>
<source>Choose the setting, and the stations are ranked.</source>
<translation>Choisissez le contexte, et les stations seront classées.</translation>
</message>
<message>
<source>Finding the ranges, {done} of {total}: the ranks and depths may still change.</source>
<translation>Calcul des intervalles, {done} sur {total} : rangs et profondeurs peuvent encore changer.</translation>
</message>
<message>
<source>setting</source>
<translation>contexte</translation>
</message>
</context>
<context>
<name>app/soil/soil_plot</name>
<message>
<source>Mean</source>
<translation>Moyenne</translation>
</message>
<message>
<source>Two layers</source>
<translation>Deux couches</translation>
</message>
</context>
<context>
<name>app/soil/soil_view</name>
<message>
<source>The soil</source>
<translation>Le sol</translation>
</message>
<message>
<source>The depth</source>
<translation>La profondeur</translation>
</message>
<message>
<source>Keep as One Site</source>
<translation>Réunir en un site</translation>
</message>
<message>
<source>Select several soundings as directions, and add one that has them all</source>
<translation>Sélectionnez plusieurs sondages comme directions, et ajoutez-en un qui les réunit</translation>
</message>
<message>
<source>Corrosivity down to</source>
<translation>Corrosivité jusqu’à</translation>
</message>
<message>
<source>depth of corrosivity</source>
<translation>profondeur de corrosivité</translation>
</message>
<message>
<source>site from directions</source>
<translation>site d’après des directions</translation>
</message>
</context>
<context>
<name>app/soundings/comparison</name>
<message>
<source>&amp;Overlay Neighbours</source>
<translation>&amp;Superposer les voisins</translation>
</message>
<message>
<source>Draw the stations before and after this one along the profile with it</source>
<translation>Tracer avec cette station la précédente et la suivante du profil</translation>
</message>
<message>
<source>P&amp;in to the Plot</source>
<translation>Épingler au grap&amp;hique</translation>
</message>
<message>
<source>Keep the selected soundings on the plot while you look at others</source>
<translation>Garder les sondages sélectionnés sur le graphique pendant que vous en regardez d’autres</translation>
</message>
<message>
<source>Unpin A&amp;ll</source>
<translation>&amp;Tout désépingler</translation>
</message>
<message>
<source>Take every pinned sounding off the plot</source>
<translation>Retirer du graphique tous les sondages épinglés</translation>
</message>
<message>
<source>Pinned. Choose another sounding to see them together.</source>
<translation>Épinglé. Choisissez un autre sondage pour les voir ensemble.</translation>
</message>
</context>
<context>
<name>app/soundings/overlaid</name>
<message>
<source>Not drawn: {count} more</source>
<translation>Non tracés : {count} autres</translation>
</message>
</context>
<context>
<name>app/soundings/sounding_actions</name>
<message>
<source>&amp;New Sounding</source>
<translation>&amp;Nouveau sondage</translation>
</message>
<message>
<source>Start a sounding with a blank table</source>
<translation>Commencer un sondage avec un tableau vide</translation>
</message>
<message>
<source>D&amp;uplicate</source>
<translation>Dupli&amp;quer</translation>
</message>
<message>
<source>Copy the selected soundings</source>
<translation>Copier les sondages sélectionnés</translation>
</message>
<message>
<source>&amp;Delete Sounding</source>
<translation>&amp;Supprimer le sondage</translation>
</message>
<message>
<source>Delete the selected soundings</source>
<translation>Supprimer les sondages sélectionnés</translation>
</message>
<message>
<source>new sounding</source>
<translation>nouveau sondage</translation>
</message>
<message>
<source>{} copy</source>
<translation>{} copie</translation>
</message>
<message>
<source>duplicate</source>
<translation>duplication</translation>
</message>
<message>
<source>delete soundings</source>
<translation>suppression de sondages</translation>
</message>
<message>
<source>Deleted {}. Undo brings it back.</source>
<translation>Supprimé : {}. Annuler le rétablit.</translation>
</message>
</context>
<context>
<name>app/soundings/sounding_list</name>
<message>
<source>Search</source>
<translation>Chercher</translation>
</message>
<message>
<source>&amp;Previous Sounding</source>
<translation>&amp;Sondage précédent</translation>
</message>
<message>
<source>The station before this one along the profile</source>
<translation>La station précédente du profil</translation>
</message>
<message>
<source>Ne&amp;xt Sounding</source>
<translation>&amp;Sondage suivant</translation>
</message>
<message>
<source>The station after this one along the profile</source>
<translation>La station suivante du profil</translation>
</message>
<message>
<source>Rena&amp;me</source>
<translation>&amp;Renommer</translation>
</message>
<message>
<source>Rename the sounding</source>
<translation>Renommer le sondage</translation>
</message>
<message>
<source>{station} is at the end of the profile “{profile}”.</source>
<translation>{station} est au bout du profil « {profile} ».</translation>
</message>
</context>
<context>
<name>app/soundings/stations_model</name>
<message>
<source>Elev. ({:length})</source>
<translation>Alt. ({:length})</translation>
</message>
<message>
<source>Dist. ({:length})</source>
<translation>Dist. ({:length})</translation>
</message>
<message>
<source>Notes</source>
<translation>Notes</translation>
</message>
<message>
<source>edit station</source>
<translation>modification de station</translation>
</message>
</context>
<context>
<name>app/survey/borehole_plot</name>
<message>
<source>Type, paste or import a log to see it beside the model.</source>
<translation>Saisissez, collez ou importez une coupe de forage pour la voir à côté du modèle.</translation>
</message>
<message>
<source>Log</source>
<translation>Coupe</translation>
</message>
</context>
<context>
<name>app/survey/borehole_view</name>
<message>
<source>Borehole name</source>
<translation>Nom du forage</translation>
</message>
<message>
<source>Import…</source>
<translation>Importer…</translation>
</message>
<message>
<source>Read a log from a text file or a workbook</source>
<translation>Lire une coupe de forage dans un fichier texte ou un classeur</translation>
</message>
<message>
<source>Split Interval</source>
<translation>Diviser l’intervalle</translation>
</message>
<message>
<source>Delete Intervals</source>
<translation>Supprimer les intervalles</translation>
</message>
<message>
<source>Paste Log</source>
<translation>Coller la coupe</translation>
</message>
<message>
<source>rename borehole</source>
<translation>changement de nom du forage</translation>
</message>
<message>
<source>Logs (*.csv *.txt *.tsv *.xlsx *.xls *.ods)</source>
<translation>Coupes de forage (*.csv *.txt *.tsv *.xlsx *.xls *.ods)</translation>
</message>
<message>
<source>Import borehole log</source>
<translation>Importer une coupe de forage</translation>
</message>
<message>
<source>Choose one file: a station has one log.</source>
<translation>Choisissez un seul fichier : une station n’a qu’une coupe de forage.</translation>
</message>
<message>
<source>import borehole log</source>
<translation>import d’une coupe de forage</translation>
</message>
<message>
<source>The log is imported. Its depths are shown in {:length}.</source>
<translation>La coupe est importée. Ses profondeurs sont affichées en {:length}.</translation>
</message>
<message>
<source>paste borehole log</source>
<translation>collage d’une coupe de forage</translation>
</message>
<message>
<source>split interval</source>
<translation>division d’un intervalle</translation>
</message>
<message>
<source>delete intervals</source>
<translation>suppression d’intervalles</translation>
</message>
<message>
<source>Click to lock a boundary at {depth:length.6}</source>
<translation>Cliquez pour verrouiller une interface à {depth:length.6}</translation>
</message>
<message>
<source>Click to unlock</source>
<translation>Cliquez pour déverrouiller</translation>
</message>
</context>
<context>
<name>app/survey/chargeability_section</name>
<message>
<source>Chargeability ({unit})</source>
<translation>Chargeabilité ({unit})</translation>
</message>
</context>
<context>
<name>app/survey/lateral_bar</name>
<message>
<source>How strongly neighbours are tied: 0 fits each alone, and 1 suits most lines</source>
<translation>La force des liens entre voisines : 0 ajuste chacune seule, et 1 convient à la plupart des profils</translation>
</message>
<message>
<source>Fit Together</source>
<translation>Ajuster liés</translation>
</message>
<message>
<source>Fit this profile's stations with each tied to its neighbours</source>
<translation>Ajuster les stations de ce profil, chacune liée à ses voisines</translation>
</message>
<message>
<source>Ties {:g}</source>
<translation>Liens {:g}</translation>
</message>
<message>
<source>set tie strength</source>
<translation>force des liens</translation>
</message>
<message>
<source>A lateral fit needs two stations with readings and no anisotropic model.</source>
<translation>Un ajustement latéral exige deux stations avec mesures et sans modèle anisotrope.</translation>
</message>
<message>
<source>Fitting the profile</source>
<translation>Ajustement du profil</translation>
</message>
<message>
<source>A station changed during the fit; fit again.</source>
<translation>Une station a changé pendant l’ajustement ; recommencez.</translation>
</message>
<message>
<source>lateral fit</source>
<translation>ajustement latéral</translation>
</message>
<message>
<source>Fitted {count:d} stations together: RMS {rms:percent.1f}.</source>
<translation>{count:d} stations ajustées ensemble : RMS {rms:percent.1f}.</translation>
</message>
<message>
<source>Left as they were, being anisotropic or without readings: {}.</source>
<translation>Laissées telles quelles, car anisotropes ou sans mesures : {}.</translation>
</message>
</context>
<context>
<name>app/survey/line_plot</name>
<message>
<source>Distance</source>
<translation>Distance</translation>
</message>
<message>
<source>Station number</source>
<translation>Numéro de station</translation>
</message>
</context>
<context>
<name>app/survey/log_model</name>
<message>
<source>From ({:length})</source>
<translation>De ({:length})</translation>
</message>
<message>
<source>Depth to the top of the interval</source>
<translation>Profondeur du toit de l’intervalle</translation>
</message>
<message>
<source>To ({:length})</source>
<translation>À ({:length})</translation>
</message>
<message>
<source>Depth to its base</source>
<translation>Profondeur de sa base</translation>
</message>
<message>
<source>Lock the nearest boundary at this base, and refit the rest</source>
<translation>Verrouiller l’interface la plus proche à cette base, et réajuster le reste</translation>
</message>
<message>
<source>Interpret the sounding first: it has no boundary to lock.</source>
<translation>Interprétez d’abord le sondage : il n’a pas d’interface à verrouiller.</translation>
</message>
<message>
<source>unlock boundary</source>
<translation>déverrouillage d’une interface</translation>
</message>
<message>
<source>lock to borehole</source>
<translation>calage sur le forage</translation>
</message>
<message>
<source>Lock the nearest boundary at {depth:length.6}, and refit the rest</source>
<translation>Verrouiller l’interface la plus proche à {depth:length.6}, et réajuster le reste</translation>
</message>
<message>
<source>edit borehole log</source>
<translation>modification de la coupe de forage</translation>
</message>
</context>
<context>
<name>app/survey/profile_bar</name>
<message>
<source>The profile that is shown</source>
<translation>Le profil affiché</translation>
</message>
<message>
<source>No profile</source>
<translation>Aucun profil</translation>
</message>
<message>
<source>New Profile</source>
<translation>Nouveau</translation>
</message>
<message>
<source>Make a profile of the picked stations</source>
<translation>Faire un profil des stations choisies</translation>
</message>
<message>
<source>Edit</source>
<translation>Modifier</translation>
</message>
<message>
<source>Change this profile</source>
<translation>Modifier ce profil</translation>
</message>
<message>
<source>Add Picked Stations</source>
<translation>Ajouter les stations choisies</translation>
</message>
<message>
<source>Remove Picked Stations</source>
<translation>Retirer les stations choisies</translation>
</message>
<message>
<source>Reverse Direction</source>
<translation>Inverser le sens</translation>
</message>
<message>
<source>Rename…</source>
<translation>Renommer…</translation>
</message>
<message>
<source>Delete Profile</source>
<translation>Supprimer le profil</translation>
</message>
<message>
<source>First pick two or more stations: Ctrl+click them on the map or in the table.</source>
<translation>Choisissez d’abord au moins deux stations : Ctrl+clic sur la carte ou dans le tableau.</translation>
</message>
<message>
<source>Line {}</source>
<translation>Profil {}</translation>
</message>
<message>
<source>new profile</source>
<translation>nouveau profil</translation>
</message>
<message>
<source>add to profile</source>
<translation>ajout au profil</translation>
</message>
<message>
<source>remove from profile</source>
<translation>retrait du profil</translation>
</message>
<message>
<source>reverse profile</source>
<translation>inversion du profil</translation>
</message>
<message>
<source>Rename profile</source>
<translation>Renommer le profil</translation>
</message>
<message>
<source>Name:</source>
<translation>Nom :</translation>
</message>
<message>
<source>rename profile</source>
<translation>changement de nom du profil</translation>
</message>
<message>
<source>delete profile</source>
<translation>suppression du profil</translation>
</message>
</context>
<context>
<name>app/survey/profile_panel</name>
<message>
<source>Geology</source>
<translation>Géologie</translation>
</message>
<message>
<source>Fill the section with the rock units, in place of resistivity</source>
<translation>Remplir la coupe avec les unités, à la place de la résistivité</translation>
</message>
<message>
<source>Fill the section with the layers' chargeability</source>
<translation>Remplir la coupe avec la chargeabilité des couches</translation>
</message>
</context>
<context>
<name>app/survey/pseudo_section_plot</name>
<message>
<source>The pseudo-section shows the readings of a profile's stations.</source>
<translation>La pseudo-section montre les mesures des stations d’un profil.</translation>
</message>
</context>
<context>
<name>app/survey/section_plot</name>
<message>
<source>Depth</source>
<translation>Profondeur</translation>
</message>
<message>
<source>Interpret the stations, or fit them together, to see the section.</source>
<translation>Interprétez les stations, ou ajustez-les ensemble, pour voir la coupe.</translation>
</message>
<message>
<source>Pick two or more stations, in the table or on the map, for a profile.</source>
<translation>Choisissez au moins deux stations, dans le tableau ou sur la carte, pour un profil.</translation>
</message>
<message>
<source>Doubtful boundary</source>
<translation>Interface douteuse</translation>
</message>
<message>
<source>Borrowed, not measured</source>
<translation>Empruntée, non mesurée</translation>
</message>
<message>
<source>Depth of investigation</source>
<translation>Profondeur d’investigation</translation>
</message>
<message>
<source>Poor fit</source>
<translation>Mauvais ajustement</translation>
</message>
<message>
<source>Vertical scale × {}</source>
<translation>Échelle verticale × {}</translation>
</message>
</context>
<context>
<name>app/survey/section_views</name>
<message>
<source>Logarithmic Depth</source>
<translation>Profondeur logarithmique</translation>
</message>
<message>
<source>{depth:length}, locked</source>
<translation>{depth:length}, verrouillée</translation>
</message>
<message>
<source>{depth:length} deep</source>
<translation>{depth:length} de profondeur</translation>
</message>
<message>
<source>, borrowed</source>
<translation>, empruntée</translation>
</message>
<message>
<source> ({}; exists: {})</source>
<translation> ({} ; existe : {})</translation>
</message>
</context>
<context>
<name>app/survey/stations_panel</name>
<message>
<source>Search names, dates and notes</source>
<translation>Chercher dans les noms, dates et notes</translation>
</message>
<message>
<source>The misfit is computed; paste into another column.</source>
<translation>L’écart est calculé ; collez dans une autre colonne.</translation>
</message>
<message>
<source>Nothing was pasted. {}</source>
<translation>Rien n’a été collé. {}</translation>
</message>
<message>
<source>paste stations</source>
<translation>collage de stations</translation>
</message>
<message>
<source>clear stations</source>
<translation>effacement de stations</translation>
</message>
</context>
<context>
<name>app/widgets/dialogs</name>
<message>
<source>{} already exists. Replace it?</source>
<translation>{} existe déjà. Le remplacer ?</translation>
</message>
<message>
<source>Replace</source>
<translation>Remplacer</translation>
</message>
</context>
<context>
<name>app/widgets/fields</name>
<message>
<source>{} must be a number from {} to {}.</source>
<translation>{} doit être un nombre de {} à {}.</translation>
</message>
</context>
<context>
<name>app/window/edit_menu</name>
<message>
<source>&amp;Edit</source>
<translation>É&amp;dition</translation>
</message>
<message>
<source>&amp;Undo</source>
<translation>&amp;Annuler</translation>
</message>
<message>
<source>Undo the last edit</source>
<translation>Annuler la dernière modification</translation>
</message>
<message>
<source>&amp;Redo</source>
<translation>&amp;Rétablir</translation>
</message>
<message>
<source>Redo it</source>
<translation>La rétablir</translation>
</message>
<message>
<source>Undo</source>
<translation>Annuler</translation>
</message>
<message>
<source>Redo</source>
<translation>Rétablir</translation>
</message>
<message>
<source>&amp;Copy</source>
<translation>&amp;Copier</translation>
</message>
<message>
<source>Copy the selected cells</source>
<translation>Copier les cellules sélectionnées</translation>
</message>
<message>
<source>&amp;Paste</source>
<translation>C&amp;oller</translation>
</message>
<message>
<source>Paste cells from a spreadsheet</source>
<translation>Coller des cellules d’un tableur</translation>
</message>
<message>
<source>&amp;Undo {}</source>
<translation>A&amp;nnuler : {}</translation>
</message>
<message>
<source>&amp;Redo {}</source>
<translation>Ré&amp;tablir : {}</translation>
</message>
</context>
<context>
<name>app/window/export_menu</name>
<message>
<source>&amp;Export</source>
<translation>&amp;Exporter</translation>
</message>
<message>
<source>&amp;Plot…</source>
<translation>&amp;Graphique…</translation>
</message>
<message>
<source>Save the plot as PNG, SVG or PDF</source>
<translation>Enregistrer le graphique en PNG, SVG ou PDF</translation>
</message>
<message>
<source>Copy P&amp;lot</source>
<translation>&amp;Copier le graphique</translation>
</message>
<message>
<source>Put the plot on the clipboard</source>
<translation>Mettre le graphique dans le presse-papiers</translation>
</message>
<message>
<source>CSV with &amp;Decimal Commas</source>
<translation>CSV à &amp;virgule décimale</translation>
</message>
<message>
<source>With semicolons between the cells, as spreadsheets in many countries expect</source>
<translation>Avec des points-virgules entre les cellules, comme l’attendent les tableurs de nombreux pays</translation>
</message>
<message>
<source>The plot is on the clipboard.</source>
<translation>Le graphique est dans le presse-papiers.</translation>
</message>
<message>
<source>&amp;All {}</source>
<translation>&amp;Tous ({})</translation>
</message>
<message>
<source>The {} &amp;Selected</source>
<translation>&amp;La sélection ({})</translation>
</message>
<message>
<source>Which soundings?</source>
<translation>Quels sondages ?</translation>
</message>
<message>
<source>soundings</source>
<translation>sondages</translation>
</message>
<message>
<source>Export</source>
<translation>Exporter</translation>
</message>
<message>
<source>This also replaces {}.</source>
<translation>Cela remplace aussi {}.</translation>
</message>
<message>
<source>Exported to {}.</source>
<translation>Exporté vers {}.</translation>
</message>
<message>
<source>Exported, with these notes:</source>
<translation>Exporté, avec ces remarques :</translation>
</message>
<message>
<source>Exporting</source>
<translation>Export</translation>
</message>
</context>
<context>
<name>app/window/file_menu</name>
<message>
<source>&amp;File</source>
<translation>&amp;Fichier</translation>
</message>
<message>
<source>&amp;New</source>
<translation>&amp;Nouveau</translation>
</message>
<message>
<source>Start a new project</source>
<translation>Commencer un nouveau projet</translation>
</message>
<message>
<source>&amp;Open…</source>
<translation>&amp;Ouvrir…</translation>
</message>
<message>
<source>Open a project, or add readings from files</source>
<translation>Ouvrir un projet, ou ajouter des mesures depuis des fichiers</translation>
</message>
<message>
<source>&amp;Save</source>
<translation>&amp;Enregistrer</translation>
</message>
<message>
<source>Save the project</source>
<translation>Enregistrer le projet</translation>
</message>
<message>
<source>Save &amp;As…</source>
<translation>Enregistrer &amp;sous…</translation>
</message>
<message>
<source>Save the project under another name</source>
<translation>Enregistrer le projet sous un autre nom</translation>
</message>
<message>
<source>Write Re&amp;port…</source>
<translation>Écrire &amp;le rapport…</translation>
</message>
<message>
<source>Write the client's report, as a PDF or for Word</source>
<translation>Écrire le rapport du client, en PDF ou pour Word</translation>
</message>
<message>
<source>&amp;Quit</source>
<translation>&amp;Quitter</translation>
</message>
<message>
<source>Close Stratohm</source>
<translation>Fermer Stratohm</translation>
</message>
<message>
<source>Open &amp;Recent</source>
<translation>&amp;Fichiers récents</translation>
</message>
<message>
<source>E&amp;xamples</source>
<translation>E&amp;xemples</translation>
</message>
<message>
<source>Nothing yet</source>
<translation>Rien encore</translation>
</message>
<message>
<source>Soundings over an aquifer (synthetic)</source>
<translation>Sondages sur un aquifère (synthétique)</translation>
</message>
<message>
<source>Profile with a borehole (synthetic)</source>
<translation>Profil avec un forage (synthétique)</translation>
</message>
<message>
<source>Where to drill, at a village (synthetic)</source>
<translation>Où forer, dans un village (synthétique)</translation>
</message>
<message>
<source>Induced polarisation (synthetic)</source>
<translation>Polarisation provoquée (synthétique)</translation>
</message>
</context>
<context>
<name>app/window/help_menu</name>
<message>
<source>&amp;Help</source>
<translation>&amp;Aide</translation>
</message>
<message>
<source>&amp;Manual</source>
<translation>&amp;Manuel (en anglais)</translation>
</message>
<message>
<source>Open the manual</source>
<translation>Ouvrir le manuel</translation>
</message>
<message>
<source>&amp;Keys and Mouse</source>
<translation>&amp;Clavier et souris</translation>
</message>
<message>
<source>List the shortcuts</source>
<translation>Lister les raccourcis</translation>
</message>
<message>
<source>&amp;About Stratohm</source>
<translation>À &amp;propos de Stratohm</translation>
</message>
<message>
<source>Show the version</source>
<translation>Afficher la version</translation>
</message>
<message>
<source>Stratohm {}

A workstation for interpreting DC resistivity soundings.
Free software under the MIT licence. It uses Qt under the LGPL, version 3.</source>
<translation>Stratohm {}

Un poste de travail pour interpréter les sondages électriques.
Logiciel libre sous licence MIT. Il utilise Qt sous licence LGPL, version 3.</translation>
</message>
<message>
<source>About Stratohm</source>
<translation>À propos de Stratohm</translation>
</message>
</context>
<context>
<name>app/window/main_window</name>
<message>
<source>&amp;Sounding</source>
<translation>&amp;Sondage</translation>
</message>
<message>
<source>&amp;Model</source>
<translation>&amp;Modèle</translation>
</message>
<message>
<source>Toolbar</source>
<translation>Barre d’outils</translation>
</message>
</context>
<context>
<name>app/window/manual_viewer</name>
<message>
<source>Stratohm Manual</source>
<translation>Manuel de Stratohm</translation>
</message>
<message>
<source>Back</source>
<translation>Retour</translation>
</message>
<message>
<source>The page before</source>
<translation>La page précédente</translation>
</message>
<message>
<source>The list of pages</source>
<translation>La liste des pages</translation>
</message>
<message>
<source>Close</source>
<translation>Fermer</translation>
</message>
<message>
<source>Close the manual</source>
<translation>Fermer le manuel</translation>
</message>
</context>
<context>
<name>app/window/project_files</name>
<message>
<source>Untitled</source>
<translation>Sans titre</translation>
</message>
<message>
<source>Opening…</source>
<translation>Ouverture…</translation>
</message>
<message>
<source>Projects and readings ({})</source>
<translation>Projets et mesures ({})</translation>
</message>
<message>
<source>Open</source>
<translation>Ouvrir</translation>
</message>
<message>
<source>{} has been changed on disk since it was opened here.</source>
<translation>{} a été modifié sur le disque depuis son ouverture ici.</translation>
</message>
<message>
<source>This work was recovered, and {} may have changed meanwhile.</source>
<translation>Ce travail a été récupéré, et {} a pu changer entre-temps.</translation>
</message>
<message>
<source>Save Under Another Name…</source>
<translation>Enregistrer sous un autre nom…</translation>
</message>
<message>
<source>Overwrite It</source>
<translation>L’écraser</translation>
</message>
<message>
<source>Save As</source>
<translation>Enregistrer sous</translation>
</message>
<message>
<source>Save a Copy</source>
<translation>Enregistrer une copie</translation>
</message>
<message>
<source> copy</source>
<translation> copie</translation>
</message>
<message>
<source>{} has changes that are not saved.</source>
<translation>{} a des modifications non enregistrées.</translation>
</message>
<message>
<source>&amp;Discard Changes</source>
<translation>&amp;Abandonner les modifications</translation>
</message>
<message>
<source>import</source>
<translation>import</translation>
</message>
<message>
<source>Soundings read: {}. Press {} to interpret.</source>
<translation>Sondages lus : {}. Appuyez sur {} pour interpréter.</translation>
</message>
<message>
<source>Stratohm project</source>
<translation>Projet Stratohm</translation>
</message>
<message>
<source>Saving…</source>
<translation>Enregistrement…</translation>
</message>
<message>
<source>{} Your work is still open.</source>
<translation>{} Votre travail est toujours ouvert.</translation>
</message>
</context>
<context>
<name>app/window/recovery</name>
<message>
<source>an untitled project</source>
<translation>un projet sans titre</translation>
</message>
<message>
<source>Stratohm did not close properly. Unsaved work on {} was kept at {}.</source>
<translation>Stratohm ne s’est pas fermé correctement. Le travail non enregistré sur {} a été conservé ({}).</translation>
</message>
<message>
<source>&amp;Restore</source>
<translation>&amp;Restaurer</translation>
</message>
<message>
<source>&amp;Discard</source>
<translation>&amp;Abandonner</translation>
</message>
<message>
<source>Save often: the crash journal failed. {}</source>
<translation>Enregistrez souvent : le journal de secours a échoué. {}</translation>
</message>
</context>
<context>
<name>app/window/start_page</name>
<message>
<source>Type readings</source>
<translation>Saisir des mesures</translation>
</message>
<message>
<source>Start from a spacing schedule</source>
<translation>Partir d’une séquence d’écartements</translation>
</message>
<message>
<source>Open a file…</source>
<translation>Ouvrir un fichier…</translation>
</message>
<message>
<source>Open an example</source>
<translation>Ouvrir un exemple</translation>
</message>
<message>
<source>You can also drop spreadsheets, text files or a project on this window.</source>
<translation>Vous pouvez aussi déposer sur cette fenêtre des classeurs, des fichiers texte ou un projet.</translation>
</message>
</context>
<context>
<name>app/window/status_bar</name>
<message>
<source>&amp;Cancel Work</source>
<translation>&amp;Interrompre le calcul</translation>
</message>
<message>
<source>Stop the work in progress</source>
<translation>Arrêter le travail en cours</translation>
</message>
<message>
<source>Cancel</source>
<translation>Annuler</translation>
</message>
<message>
<source>Cancelled.</source>
<translation>Annulé.</translation>
</message>
</context>
<context>
<name>app/window/unexpected_errors</name>
<message>
<source>Something went wrong inside Stratohm. Your work is still open, but it is wise to save a copy and start again.

The details are in {}.</source>
<translation>Une erreur interne est survenue dans Stratohm. Votre travail est toujours ouvert, mais il est prudent d’en enregistrer une copie et de redémarrer.

Les détails sont dans {}.</translation>
</message>
<message>
<source>&amp;Save a Copy…</source>
<translation>&amp;Enregistrer une copie…</translation>
</message>
</context>
<context>
<name>app/window/units_menu</name>
<message>
<source>U&amp;nits</source>
<translation>&amp;Unités</translation>
</message>
<message>
<source>&amp;Metres</source>
<translation>&amp;Mètres</translation>
</message>
<message>
<source>&amp;Feet</source>
<translation>&amp;Pieds</translation>
</message>
<message>
<source>Show and type lengths in this unit</source>
<translation>Afficher et saisir les longueurs dans cette unité</translation>
</message>
<message>
<source>Show and type resistivities in this unit</source>
<translation>Afficher et saisir les résistivités dans cette unité</translation>
</message>
<message>
<source>change units</source>
<translation>changement d’unités</translation>
</message>
</context>
<context>
<name>app/window/view_menu</name>
<message>
<source>&amp;View</source>
<translation>Aff&amp;ichage</translation>
</message>
<message>
<source>The readings, the computed curve and the model</source>
<translation>Les mesures, la courbe calculée et le modèle</translation>
</message>
<message>
<source>Curve</source>
<translation>Courbe</translation>
</message>
<message>
<source>Go to &amp;Readings</source>
<translation>&amp;Aller aux mesures</translation>
</message>
<message>
<source>Put the cursor in the readings</source>
<translation>Placer le curseur dans les mesures</translation>
</message>
<message>
<source>Go to &amp;Layers</source>
<translation>Aller aux &amp;couches</translation>
</message>
<message>
<source>Put the cursor in the model</source>
<translation>Placer le curseur dans le modèle</translation>
</message>
<message>
<source>&amp;Panels</source>
<translation>&amp;Panneaux</translation>
</message>
<message>
<source>Re&amp;set Layout</source>
<translation>&amp;Rétablir la disposition</translation>
</message>
<message>
<source>Put every panel back in its place</source>
<translation>Remettre chaque panneau à sa place</translation>
</message>
<message>
<source>&amp;Appearance</source>
<translation>Appar&amp;ence</translation>
</message>
<message>
<source>As the &amp;System</source>
<translation>Comme &amp;le système</translation>
</message>
<message>
<source>&amp;Light</source>
<translation>Cla&amp;ire</translation>
</message>
<message>
<source>&amp;Dark</source>
<translation>&amp;Sombre</translation>
</message>
<message>
<source>The window's colours</source>
<translation>Les couleurs de la fenêtre</translation>
</message>
<message>
<source>Lan&amp;guage</source>
<translation>La&amp;ngue</translation>
</message>
<message>
<source>The language will change when Stratohm is next started.</source>
<translation>La langue changera au prochain démarrage de Stratohm.</translation>
</message>
</context>
<context>
<name>app/window/views</name>
<message>
<source>Koefoed Steps</source>
<translation>Koefoed</translation>
</message>
<message>
<source>The direct interpretation, step by step</source>
<translation>L’interprétation directe, pas à pas</translation>
</message>
<message>
<source>Section</source>
<translation>Coupe</translation>
</message>
<message>
<source>The sections along a profile</source>
<translation>Les coupes le long d’un profil</translation>
</message>
<message>
<source>Map</source>
<translation>Carte</translation>
</message>
<message>
<source>The stations and their results in plan</source>
<translation>Les stations et leurs résultats en plan</translation>
</message>
<message>
<source>Stations</source>
<translation>Stations</translation>
</message>
<message>
<source>Each station's position, date and notes</source>
<translation>La position, la date et les notes de chaque station</translation>
</message>
<message>
<source>Polar</source>
<translation>Polaire</translation>
</message>
<message>
<source>Siting</source>
<translation>Implantation</translation>
</message>
<message>
<source>The geology, and where to drill</source>
<translation>La géologie, et où forer</translation>
</message>
<message>
<source>Two layers and corrosivity, for earthing tests</source>
<translation>Deux couches et corrosivité, pour les mesures de terre</translation>
</message>
</context>
<context>
<name>app/window/workspace</name>
<message>
<source>Readings and Survey</source>
<translation>Mesures et étude</translation>
</message>
<message>
<source>&amp;Fill the Window</source>
<translation>&amp;Remplir la fenêtre</translation>
</message>
<message>
<source>Give the whole window to the section, map or table, or take it back</source>
<translation>Donner toute la fenêtre à la coupe, à la carte ou au tableau, ou la reprendre</translation>
</message>
</context>
<context>
<name>core/data/electrode_arrays</name>
<message>
<source>Side</source>
<translation>Côté</translation>
</message>
</context>
<context>
<name>core/interpretation/azimuthal/fabric_edits</name>
<message>
<source>This tensor</source>
<translation>Ce tenseur</translation>
</message>
</context>
</TS>
