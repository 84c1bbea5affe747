ABC/PROPN > ABC/PROPN
Abercrombie/PROPN > Abercrombie/PROPN
Afganistan/PROPN > Afganistan/PROPN
Afrika/PROPN > Afrika/PROPN
Aguero/PROPN > Aguero/PROPN
Air/PROPN > Air/PROPN
Aires/PROPN > Aires/PROPN
Airlines/PROPN > Airlines/PROPN
Alan/PROPN > Alan/PROPN
Albuquerque/PROPN > Albuquerque/PROPN
Alfredo/PROPN > Alfredo/PROPN
Aljaska/PROPN > Aljasca/PROPN
Allan/PROPN > Allan/PROPN
Amazonka/PROPN > Amazona/PROPN
Amerika/PROPN > Amerika/PROPN
Američan/PROPN > Amerikanac/PROPN
Anderson/PROPN > Anderson/PROPN
Angeles/PROPN > Angeles/PROPN
Anglija/PROPN > Engleska/PROPN
Arizona/PROPN > arizona/NOUN (0.54)
Arizona/PROPN > Arizona/PROPN (0.46)
Armenija/PROPN > Armenija/PROPN
Associated/PROPN > Associated/PROPN
Association/PROPN > Association/PROPN
Atkinson/PROPN > Atkinson/PROPN
Atkinsonov/ADJ > Atkinsonov/ADJ
Avstralija/PROPN > Australija/PROPN
Ayr/PROPN > Ayr/PROPN
BBC/PROPN > BBC/PROPN
BBC-jev/ADJ > bbc-jev/ADJ
BDI/PROPN > BDI/PROPN
BDP/NOUN > BDP/NOUN
BMW/PROPN > BMW/PROPN
BST/PROPN > Bst/PROPN
Baj/PROPN > Baj/PROPN
Baja/PROPN > Baja/PROPN
Baldwinov/ADJ > Baldwinov/ADJ
Barcelon/PROPN > Barcelona/PROPN
Baton/PROPN > Baton/PROPN
Bayernov/ADJ > Bayernov/ADJ
Bean/PROPN > Bean/PROPN
Belfast/PROPN > Belfast/PROPN
Bellator/PROPN > Bellator/PROPN
Ben/PROPN > Ben/PROPN
Berlin/PROPN > Berlin/PROPN
Bernard/PROPN > Bernard/PROPN
Berners/PROPN > Berners-Lee/PROPN
Bernersov/ADJ > berners-leeov/ADJ
Biden/PROPN > Biden/PROPN
Birkenhead/PROPN > Birkenhead/PROPN
Birmingham/PROPN > Birmingham/PROPN
Bjorn/PROPN > Bjorn/PROPN
Blacks/PROPN > Blacks/PROPN
Blasey/PROPN > Blasey/PROPN
Bobek/PROPN > Bobek/PROPN
Bohrov/ADJ > bohrov/ADJ
Bolgarija/PROPN > Bugarska/PROPN
Boots/PROPN > Boots/PROPN
Boris/PROPN > Boris/PROPN
Bough/PROPN > Bough/PROPN
Branstad/PROPN > Branstad/PROPN
Brazilec/PROPN > Brazilac/PROPN
Breksit/PROPN > Brexit/PROPN
Brett/PROPN > Brett/PROPN
Bridge/PROPN > Bridge/PROPN
Brightonov/ADJ > Brightonov/ADJ
Britanec/PROPN > Britanac/PROPN
Britanija/PROPN > Britanija/PROPN
Brookline/PROPN > brookline/NOUN
Brooks/PROPN > Brooks/PROPN
Bruce/PROPN > Bruce/PROPN
Buenos/PROPN > Buenos/PROPN
Burnaston/PROPN > Burnaston/PROPN
Bushev/ADJ > bushov/ADJ
C/NOUN > C/NOUN
CBS/PROPN > CBS/PROPN
CD/NOUN > CD/NOUN
CNN/PROPN > CNN/PROPN
California/PROPN > California/PROPN
Cardi/PROPN > Cardi/PROPN
Channel/PROPN > Channel/PROPN
Chelsea/PROPN > Chelsea/PROPN (0.53)
Chelsea/PROPN > Chelse/PROPN (0.47)
Chris/PROPN > Chris/PROPN
Christine/PROPN > Christine/PROPN
Christion/PROPN > Christion/PROPN
Citizen/PROPN > Citizen/PROPN
City/PROPN > City/PROPN
Clark/PROPN > Clark/PROPN
Coker/PROPN > Coker/PROPN
Cookov/ADJ > cookov/ADJ
Coons/PROPN > Coons/PROPN
Corbyn/PROPN > Corbyn/PROPN
Coulibaly/PROPN > Coulibaly/PROPN
Cromwell/PROPN > Cromwell/PROPN
Cromwellov/ADJ > Cromwellov/ADJ
Cup/PROPN > kup/NOUN
Czeisler/PROPN > Czeisler/PROPN
D/NOUN > D/NOUN
DDV/NOUN > DV/NOUN
DVD/NOUN > DVD/NOUN
Daley/PROPN > Daley/PROPN
Damadian/PROPN > Damadian/PROPN
Daniel/PROPN > Daniel/PROPN
Danielle/PROPN > Danielle/PROPN
Davey/PROPN > Davey/PROPN
David/PROPN > David/PROPN
Declan/PROPN > Declan/PROPN
Den/PROPN > den/PROPN
Denver/PROPN > Denver/PROPN
Der/PROPN > Der/PROPN
Desert/PROPN > Desert/PROPN
Diddy/PROPN > Diddy/PROPN
Die/PROPN > Die/PROPN
Diego/PROPN > Diego/PROPN
Dolly/PROPN > Dolly/PROPN
Donald/PROPN > Donald/PROPN (0.68)
Donald/PROPN > Donaldo/PROPN (0.32)
Dragons/PROPN > Dragon/PROPN
Dustin/PROPN > Dustin/PROPN
Dyteon/PROPN > Dyteon/PROPN
Džakarta/PROPN > Jakarta/PROPN
EP/NOUN > EP/NOUN
EU/PROPN > EU/PROPN
EUR/PROPN > euro/NOUN
East/PROPN > istok/NOUN
Edward/PROPN > Edward/PROPN
Elizabeth/PROPN > Elizabeth/PROPN
Emmy/PROPN > Emmy/PROPN
English/PROPN > English/PROPN
Erdogan/PROPN > Erdogan/PROPN
Erdoganov/ADJ > Erdoganov/ADJ
Eugenia/PROPN > Eugenia/PROPN
Evans/PROPN > Evans/PROPN
Evropa/PROPN > Europa/PROPN (0.75)
Evropa/PROPN > Europljanin/PROPN (0.25)
Examiner/PROPN > Examiner/PROPN
FBA/PROPN > FBI/PROPN
FBI/PROPN > FBI/PROPN
Facebook/PROPN > Facebook/PROPN
Facebookov/ADJ > Facebookov/ADJ
Faludža/PROPN > Falluja/PROPN
Fe/PROPN > Fe/PROPN
Finska/PROPN > Finska/PROPN
Flagstaff/PROPN > Flagstaff/PROPN
Flake/PROPN > Flake/PROPN
Flakeov/ADJ > Flakeov/ADJ
Fleetwood/PROPN > Fleetwood/PROPN
Fleischer/PROPN > Fleischer/PROPN
Florida/PROPN > Florida/PROPN
Francesco/PROPN > Francesco/PROPN
Francija/PROPN > Francuska/PROPN
Francisco/PROPN > Francisco/PROPN
Freeman/PROPN > Freeman/PROPN
Furyk/PROPN > Furyk/PROPN
Furykov/ADJ > furykov/ADJ
GB/NOUN > GB/NOUN
GBP/PROPN > GBP/PROPN
GPS/PROPN > GPS/PROPN
GWh/NOUN > GWh/NOUN
Gallagher/PROPN > Gallagher/PROPN
Gary/PROPN > Gary/PROPN
Geiger/PROPN > Geiger/PROPN
Geigerjev/ADJ > Geigerov/ADJ
Geigerjeve/ADJ > Geigerov/ADJ
Gerrard/PROPN > Gerrard/PROPN
Gerrardov/ADJ > Gerrardov/ADJ (0.71)
Gerrardov/ADJ > gerrardov/ADJ (0.29)
Giles/PROPN > Giles/PROPN
Gjorge/PROPN > Gjorge/PROPN
Global/PROPN > Global/PROPN
Golf/PROPN > Golf/PROPN
Googl/PROPN > Google/PROPN
Google/PROPN > Google/PROPN
Goop/PROPN > Goop/PROPN
Gordon/PROPN > Gordon/PROPN
Grace/PROPN > Grace/PROPN
Graham/PROPN > Graham/PROPN
Grahamov/ADJ > Grahamov/ADJ
Grande/PROPN > Grande/PROPN
Grant/PROPN > Grant/PROPN
Grayson/PROPN > Grayson/PROPN
Greg/PROPN > Greg/PROPN
Grčija/PROPN > Grčka/PROPN
Guinnessov/ADJ > Guinnessov/ADJ
Gwyneth/PROPN > Gwyneth/PROPN
H/NOUN > h/NOUN
HBO-jev/ADJ > HBO-ov/ADJ
HIV/NOUN > HIV/PROPN (0.58)
HIV/NOUN > hiv/NOUN (0.42)
Haag/PROPN > Haag/PROPN
Haiti/PROPN > Haiti/PROPN
Halkett/PROPN > Halkett/PROPN
Halkettov/ADJ > halkettov/ADJ
Hamburg/PROPN > Hamburg/PROPN
Hamilton/PROPN > Hamilton/PROPN
Hammel/PROPN > Hammel/PROPN
Harington/PROPN > Harington/PROPN
Haris/PROPN > Haris/PROPN
Harlem/PROPN > Harlem/PROPN
Harris/PROPN > Harris/PROPN
Harvard/PROPN > Harvard/PROPN
Hazard/PROPN > Hazard/PROPN
Ho/PROPN > Ho/PROPN
Holly/PROPN > Holly/PROPN
Holt/PROPN > Holt/PROPN
Holtov/ADJ > Holtov/ADJ
Hongkong/PROPN > Hong/PROPN
Howard/PROPN > Howard/PROPN
I/NUM > I/NUM
II/NUM > I/NUM
III/NUM > II/NUM (0.63)
III/NUM > III/NUM (0.37)
ITV/PROPN > ITV/PROPN
ITV-jev/ADJ > ITV-ov/ADJ
Ian/PROPN > Ian/PROPN
Ibrox/PROPN > Ibrox/PROPN
Ilićev/ADJ > Ilićev/ADJ
Indija/PROPN > Indija/PROPN
Indonezija/PROPN > Indonezija/PROPN
Inrupt/PROPN > Inrupt/PROPN
Iowa/PROPN > Iowa/PROPN
Irak/PROPN > Irak/PROPN
Iran/PROPN > Iran/PROPN
Italija/PROPN > Italija/PROPN
Ivanov/PROPN > Ivanov/PROPN
Izrael/PROPN > Izrael/PROPN
Jack/PROPN > Jack/PROPN
Jackson/PROPN > Jackson/PROPN
Jacobs/PROPN > Jacobs/PROPN
Jakobov/ADJ > Jakov/ADJ
James/PROPN > James/PROPN
Janet/PROPN > Janet/PROPN
Janov/ADJ > nov/ADJ
Japonska/PROPN > Japan/PROPN
Jason/PROPN > Jason/PROPN
Jeff/PROPN > Jeff/PROPN
Jeremy/PROPN > Jeremy/PROPN
Jeruzalem/PROPN > Jeruzalem/PROPN
Joan/PROPN > Joan/PROPN
Joe/PROPN > Joe/PROPN
John/PROPN > John/PROPN
Johnny/PROPN > Johnny/PROPN
Johnson/PROPN > Johnson/PROPN
Joko/PROPN > Joko/PROPN
Jon/PROPN > Jon/PROPN
Jones/PROPN > Jones/PROPN
Jordan/PROPN > Jordan/PROPN
Justin/PROPN > Justin/PROPN
KS/NOUN > KS/NOUN
Kalifornija/PROPN > Kalifornija/PROPN
Kanada/PROPN > Kanada/PROPN
Kanye/PROPN > Kanye/PROPN
Karolina/PROPN > Karoline/PROPN
Katrina/PROPN > Katrina/PROPN
Kavanaugh/PROPN > Kavanaugh/PROPN
Kavanaughov/ADJ > kavanaughov/ADJ (0.63)
Kavanaughov/ADJ > Kavanaughov/ADJ (0.37)
Kelly/PROPN > Kelly/PROPN
Kennedy/PROPN > Kennedy/PROPN
Khandelwal/PROPN > Khandelwal/PROPN
Kiernan/PROPN > Kiernan/PROPN
Kim/PROPN > Kim/PROPN
Kirchner/PROPN > Kirchner/PROPN
Kit/PROPN > Kit/PROPN
Kitajska/PROPN > Kina/PROPN (0.64)
Kitajska/PROPN > kino/NOUN (0.36)
Kitajsko/PROPN > Kina/PROPN
Kitov/ADJ > Kitov/ADJ
Kopernikov/ADJ > Kopernikov/ADJ
Koreja/PROPN > Koreja/PROPN
Kovačić/PROPN > Kovačić/PROPN
Kuba/PROPN > Kuba/PROPN
Köln/PROPN > Koeln/PROPN
L/NOUN > L/PROPN
LS/PROPN > LSU/PROPN
La/PROPN > La/PROPN
Lakers/PROPN > Lakers/PROPN (0.72)
Lakers/PROPN > Lakersi/PROPN (0.28)
Lakkha/PROPN > Lakkha/PROPN
Larry/PROPN > Larry/PROPN
Lartin/PROPN > Lartin/PROPN
Las/PROPN > Las/PROPN
LeBron/PROPN > LeBron/PROPN
Lee/PROPN > Lee/PROPN
Liam/PROPN > Liam/PROPN
Lindsey/PROPN > Lindsey/PROPN
Lithgow/PROPN > Lithgow/PROPN
Liverpool/PROPN > Liverpool/PROPN
Liverpoolov/ADJ > Liverpoolov/ADJ
Livingston/PROPN > Livingston/PROPN
Lombok/PROPN > Lombok/PROPN
London/PROPN > London/PROPN
Londonderry/PROPN > Londonderry/PROPN
Long/PROPN > Long/PROPN
Lopez/PROPN > Lopez/PROPN
Los/PROPN > Los/PROPN
Louis/PROPN > Louis/PROPN
Luka/PROPN > Luka/PROPN
M/NOUN > m/NOUN
MB/NOUN > MB/NOUN
MWP/PROPN > MWP/PROPN
Madrid/PROPN > Madrid/PROPN
Makedonec/PROPN > Makedonac/PROPN
Makedonija/PROPN > Makedonija/PROPN
Manchester/PROPN > Manchester/PROPN
Marijin/ADJ > Marijin/ADJ
Marks/PROPN > Marks/PROPN
Marlow/PROPN > Marlow/PROPN
Martellyjev/ADJ > Martellyjev/ADJ
Martin/PROPN > Martin/PROPN
Massa/PROPN > Massa/PROPN
Massachusetts/PROPN > Massachusetts/PROPN
Maxine/PROPN > Maxine/PROPN
May/PROPN > May/PROPN
Mayev/ADJ > Mayev/ADJ
Mayorg/PROPN > Mayorg/PROPN
Mayorgo/PROPN > Mayorg/PROPN
McDonnell/PROPN > McDonnell/PROPN
McGregor/PROPN > McGregor/PROPN
Medina/PROPN > Medina/PROPN
Mehika/PROPN > Meksiko/PROPN
Melrose/PROPN > Melrose/PROPN
Mengaj/PROPN > Menge/PROPN
Mercedesov/ADJ > Mercedesov/ADJ
Mews/PROPN > Mews/PROPN
Michael/PROPN > Michael/PROPN
Mickelson/PROPN > Mickelson/PROPN
Mickelsonov/ADJ > mickelsonov/ADJ
Microsoft/PROPN > Microsoft/PROPN
Middleton/PROPN > Middleton/PROPN
Midsomer/PROPN > Midsomer/PROPN
Mika/PROPN > Mike/PROPN
Miller/PROPN > Miller/PROPN
Miloševićev/ADJ > Miloševićev/ADJ
Mirren/PROPN > Mirren/PROPN
Molinari/PROPN > Molinari/PROPN
Morales/PROPN > Morales/PROPN
Moralesov/ADJ > Moralesov/ADJ
Morelos/PROPN > Morelos/PROPN
Moskva/PROPN > Moskva/PROPN
Muellerjev/ADJ > Muellerov/ADJ
Mun/PROPN > Moon/PROPN
NBA/PROPN > NBA/PROPN
NBC/PROPN > NBC/PROPN
NTS/PROPN > NTS/PROPN
National/PROPN > National/PROPN
Nationals/PROPN > Nationals/PROPN
Nato/PROPN > NATO/PROPN
Nemčija/PROPN > Njemačka/PROPN
Nevada/PROPN > Nevada/PROPN
New/PROPN > New/PROPN
News/PROPN > News/PROPN
Nielsen/PROPN > Nielsen/PROPN
Nobelov/ADJ > Nobelov/ADJ
Norton/PROPN > Norton/PROPN
Nottingham/PROPN > Nottingham/PROPN
Nugroho/PROPN > Nugroho/PROPN
OS/NOUN > OS/NOUN
Obrador/PROPN > Obrador/PROPN
Oliver/PROPN > Oliver/PROPN
Oregon/PROPN > Oregon/PROPN
Orkan/PROPN > Uragan/PROPN
Ovečkinov/ADJ > ovechkinov/ADJ
OŠ/NOUN > OŠ/NOUN
PC/NOUN > PC/NOUN
PS/NOUN > PS/NOUN
Pal/PROPN > Pal/PROPN
Palin/PROPN > Palin/PROPN
Paltrow/PROPN > Paltrow/PROPN
Palu/PROPN > Palu/PROPN
Parenthood/PROPN > Parenthood/PROPN
Pariz/PROPN > Pariz/PROPN
Patrick/PROPN > Patrick/PROPN
Paul/PROPN > Paul/PROPN
Paz/PROPN > Paz/PROPN
Peking/PROPN > Peking/PROPN
Peter/PROPN > Peter/PROPN
Peterburg/PROPN > Peterburg/PROPN
Phoenix/PROPN > Phoenix/PROPN
Pittman/PROPN > Pittman/PROPN
Pjongjang/PROPN > Pjongjang/PROPN
Planned/PROPN > Planned/PROPN
Pompeo/PROPN > Pompeo/PROPN
Poulter/PROPN > Poulter/PROPN
Press/PROPN > Press/PROPN
Prijateljev/ADJ > prijateljev/ADJ
Prijateljičin/ADJ > prijateljičin/ADJ
Puff/PROPN > Puff/PROPN
Punta/PROPN > Punta/PROPN
Purwo/PROPN > Purwo/PROPN
Rahm/PROPN > Rahm/PROPN
Rainbow/PROPN > Rainbow/PROPN
Raju/PROPN > Raju/PROPN
Rangers/PROPN > rangers/NOUN (0.5)
Rangers/PROPN > Rangersi/PROPN (0.29)
Rangers/PROPN > Rangers/PROPN (0.21)
Rast/NOUN > rast/NOUN
Raymond/PROPN > Raymond/PROPN
Reading/PROPN > Reading/PROPN
Reed/PROPN > Reed/PROPN
Reeher/PROPN > Reeher/PROPN
Reid/PROPN > Reid/PROPN
Reuters/PROPN > Reuters/PROPN
Rheinland/PROPN > Rheinland-Pfalz/PROPN
Ri/PROPN > RI/PROPN
Ro/PROPN > Ro/PROPN (0.58)
Ro/PROPN > Roa/PROPN (0.42)
Robert/PROPN > Robert/PROPN
Robinson/PROPN > Robinson/PROPN
Rogers/PROPN > Rogers/PROPN
Ronaldo/PROPN > Ronaldo/PROPN
Rory/PROPN > Rory/PROPN
Ros/PROPN > Rosa/PROPN
Rosa/PROPN > Rosa/PROPN
Rose/PROPN > Rose/PROPN
Rosenstein/PROPN > Rosenstein/PROPN
Ross/PROPN > Ross/PROPN
Rossbyjev/ADJ > Rossbyjev/ADJ
Rossov/ADJ > Rossov/ADJ
Rouge/PROPN > Rouge/PROPN
Roy/PROPN > Roy/PROPN
Rusija/PROPN > Rusija/PROPN
Ryan/PROPN > Ryan/PROPN
SCIS/PROPN > SCIS/PROPN
Sainsbury/PROPN > Sainsbury/PROPN
Salt/PROPN > Salt/PROPN
Sam/PROPN > Sam/PROPN
San/PROPN > SAN/PROPN
Sanders/PROPN > Sanders/PROPN
Sankt/PROPN > Sankt/PROPN
Sarah/PROPN > Sarah/PROPN
Saturnov/ADJ > saturnov/ADJ
Scherzer/PROPN > Scherzer/PROPN
Schneider/PROPN > Schneider/PROPN
Scott/PROPN > Scott/PROPN
Sedmer/ADJ > sedam/NUM
Serengeti/PROPN > Serengeti/PROPN
Sergio/PROPN > Sergio/PROPN
Sessions/PROPN > Sessions/PROPN
Shooters/PROPN > Shooters/PROPN
Simpson/PROPN > Simpson/PROPN
Simpsonov/ADJ > Simpsonov/ADJ (0.83)
Simpsonov/ADJ > Saffir-Simpsonov/ADJ (0.17)
Sims/PROPN > Sims/PROPN
Singapur/PROPN > Singapur/PROPN
Singh/PROPN > Singh/PROPN
Skopje/PROPN > Skopje/PROPN
Snoop/PROPN > Snoop/PROPN
Solid/PROPN > Solid/PROPN
Sončev/ADJ > sunčev/ADJ
Sosedov/ADJ > susjedov/ADJ
Spencer/PROPN > Spencer/PROPN
Spiegel/PROPN > Spiegel/PROPN
Spieth/PROPN > Spieth/PROPN
Stardust/PROPN > Stardust/PROPN
Sterling/PROPN > Sterling/PROPN
Steven/PROPN > Steven/PROPN
Stewart/PROPN > Stewart/PROPN
Sturridge/PROPN > Sturridge/PROPN
Sunderlando/PROPN > Sunderland/PROPN
TB/NOUN > TB/NOUN
TV/NOUN > KSWB-TV/PROPN (0.53)
TV/NOUN > TV/NOUN (0.47)
Tennessee/PROPN > Tennessee/PROPN
Th/PROPN > Th/PROPN
Theres/PROPN > Theres/PROPN
Therese/PROPN > Theres/PROPN
Thomas/PROPN > Thomas/PROPN
Thompson/PROPN > Thompson/PROPN
Thomson/PROPN > Thomson/PROPN
Tom/PROPN > Tom/PROPN
Tommy/PROPN > Tommy/PROPN
Track/PROPN > Track/PROPN
Truly/PROPN > Truly/PROPN
Trump/PROPN > Trump/PROPN
Trumpov/ADJ > Trumpov/ADJ (0.75)
Trumpov/ADJ > trumpov/ADJ (0.25)
Turčija/PROPN > Turska/PROPN
Twitter/PROPN > Twitter/PROPN
USB/NOUN > USB/NOUN
USD/NOUN > dolar/NOUN
Un/PROPN > UN/PROPN
Utah/PROPN > Utah/PROPN
Valderrami/PROPN > Valderrama/PROPN
Vancouvr/PROPN > Vancouver/PROPN
Vanderbilt/PROPN > Vanderbilt/PROPN
Vanilijev/ADJ > lijev/ADJ
Vann/PROPN > Vann/PROPN
Vegas/PROPN > Vegas/PROPN
Viktorijin/ADJ > viktorijini/ADJ
Virginija/PROPN > Virginija/PROPN
Višnji/ADJ > višnji/ADJ
Vladimir/PROPN > Vladimir/PROPN
Voltov/ADJ > voltin/ADJ
Vulkan/PROPN > Vulkan/PROPN
Wade/PROPN > Wade/PROPN
Wales/PROPN > Wales/PROPN
Walton/PROPN > Walton/PROPN
Warren/PROPN > Warren/PROPN
Warrenov/PROPN > Warren/PROPN
Washington/PROPN > Washington/PROPN
Waters/PROPN > Waters/PROPN
Watersov/ADJ > Watersov/ADJ
Wayde/PROPN > Wayde/PROPN
Waydeov/ADJ > Waydeov/ADJ
West/PROPN > West/PROPN
Westministrk/ADJ > westminsterski/ADJ
Westov/ADJ > Westov/ADJ
Wheeling/PROPN > Wheelingo/PROPN
Whitehall/PROPN > Whitehall/PROPN
Wide/PROPN > Wide/PROPN
Widodo/PROPN > Widodo/PROPN
Willoughby/PROPN > Willoughby/PROPN
Woods/PROPN > Woods/PROPN
World/PROPN > World/PROPN
Wuerttemberg/PROPN > Baden-Wuerttemberg/PROPN
X/NOUN > x/NOUN
X/NUM > X/NUM
Ye/PROPN > Ye/PROPN
Yong/PROPN > Yong/PROPN
York/PROPN > York/PROPN
YouGov/PROPN > Yougov/PROPN
YouTube/PROPN > YouTube/PROPN
Yuan/PROPN > Yuan/PROPN
Yuanov/ADJ > yuanov/ADJ
ZDA/PROPN > SAD/PROPN
ZMapp/PROPN > ZMapp/PROPN
ZN/PROPN > UN/PROPN
Zaev/PROPN > Zaev/PROPN
Zelandija/PROPN > Zeland/PROPN
Zemljin/ADJ > Zemljin/ADJ
Zoran/PROPN > Zoran/PROPN
a/CCONJ > a/CCONJ
ab/NOUN > ab/NOUN
abeceden/ADJ > abecedni/ADJ
abramba/NOUN > brana/NOUN
absoluten/ADJ > apsolutan/ADJ
absolutno/ADV > apsolutno/ADV
absurd/NOUN > apsurd/NOUN
absurden/ADJ > apsurdan/ADJ
aceton/NOUN > aceton/NOUN
adapter/NOUN > adapter/NOUN
administracija/NOUN > administracija/NOUN
administrativen/ADJ > administrativan/ADJ
administrator/NOUN > administrator/NOUN
administriranje/NOUN > administriranje/NOUN
adrenalin/NOUN > adrenalina/NOUN
adrenalina/NOUN > adrenalina/NOUN
adrenalinski/ADJ > adrenalinski/ADJ
adut/NOUN > adut/NOUN
aerodinamičen/ADJ > aerodinamičan/ADJ
aerodrom/NOUN > aerodrom/NOUN
afera/NOUN > afera/NOUN
afganistanski/ADJ > afganistanski/ADJ
afriški/ADJ > afrički/ADJ
agencija/NOUN > agencija/NOUN
agent/NOUN > agent/NOUN
agonija/NOUN > agonija/NOUN
agregat/NOUN > agregat/NOUN
agresija/NOUN > agresija/NOUN
agresiven/ADJ > agresivan/ADJ
ah/INTJ > ah/INTJ
aha/INTJ > aha/INTJ
aids/NOUN > sida/NOUN (0.58)
aids/NOUN > as/NOUN (0.24)
aids/NOUN > ais/NOUN (0.19)
airbus/NOUN > bus/NOUN
ajde/PRON > ajde/PRON
akademija/NOUN > akademija/NOUN
akademik/NOUN > akademik/NOUN
akademski/ADJ > akademski/ADJ
akcija/NOUN > akcija/NOUN
akcijski/ADJ > akcijski/ADJ
akna/NOUN > akna/NOUN
ako/SCONJ > ako/SCONJ
akreditiran/ADJ > akreditirati/ADJ
akt/NOUN > akt/NOUN
akter/NOUN > akter/NOUN (0.67)
akter/NOUN > aktar/NOUN (0.33)
aktiv/NOUN > aktiv/NOUN
aktiva/NOUN > aktiva/NOUN (0.77)
aktiva/NOUN > aktiv/NOUN (0.23)
aktivacija/NOUN > aktivacija/NOUN
aktiven/ADJ > aktivan/ADJ
aktiviran/ADJ > aktivirati/ADJ
aktiviranje/NOUN > aktiviranje/NOUN
aktivirati/VERB > aktivirati/VERB
aktivist/NOUN > aktivist/NOUN
aktivistka/NOUN > aktivistica/NOUN
aktivizem/NOUN > aktivizam/NOUN
aktivno/ADV > aktivno/ADV
aktivnost/NOUN > aktivnost/NOUN
aktualen/ADJ > aktualan/ADJ
akumulacijski/ADJ > akumulacijski/ADJ
akupunktura/NOUN > akupunktura/NOUN
akustičen/ADJ > akustički/ADJ (0.65)
akustičen/ADJ > akustičan/ADJ (0.35)
akuten/ADJ > akutan/ADJ
akvarij/NOUN > akvarij/NOUN
al/CCONJ > ali/CCONJ
albanski/ADJ > albanski/ADJ
album/NOUN > album/NOUN
aleja/NOUN > aleja/NOUN (0.81)
aleja/NOUN > bulevar/NOUN (0.19)
alergija/NOUN > alergija/NOUN
alergijski/ADJ > alergijski/ADJ
alga/NOUN > alga/NOUN
ali/ADV > li/PART
ali/CCONJ > ili/CCONJ
alkohol/NOUN > alkohol/NOUN
alkoholen/ADJ > alkoholan/ADJ
alkoholik/NOUN > alkoholičar/NOUN
alpski/ADJ > alpski/ADJ (0.56)
alpski/ADJ > alpinski/ADJ (0.44)
alternativa/NOUN > alternativa/NOUN
alternativen/ADJ > alternativan/ADJ
aluminij/NOUN > aluminija/NOUN
aluminijast/NOUN > aluminija/NOUN
aluminijski/ADJ > aluminijski/ADJ
amandma/NOUN > amandman/NOUN
amater/NOUN > amater/NOUN
amaterski/ADJ > amaterski/ADJ
ambasador/NOUN > ambasador/NOUN
ambasadorka/NOUN > ambasadorica/NOUN
ambicija/NOUN > ambicija/NOUN
ambiciozen/ADJ > ambiciozan/ADJ
ambulanta/NOUN > ambulanta/NOUN
amen/NOUN > amen/NOUN
ameriški/ADJ > američki/ADJ
amoksicilin/NOUN > amoksicilin/NOUN
amortizacija/NOUN > amortizacija/NOUN
ampak/CCONJ > već/ADV (0.8)
ampak/CCONJ > nego/CCONJ (0.2)
amputiranje/NOUN > amputacija/NOUN
an/CCONJ > a/CCONJ
analgetik/NOUN > analgetik/NOUN
analitik/NOUN > analitičar/NOUN
analitičen/ADJ > analitički/ADJ (0.55)
analitičen/ADJ > analitičan/ADJ (0.45)
analitski/ADJ > analitički/ADJ
analiza/NOUN > analiza/NOUN
analiziranje/NOUN > analiziranje/NOUN
analizirati/VERB > analizirati/VERB
analno/ADV > analno/ADV
analogen/ADJ > analogan/ADJ
analogno/ADV > analno/ADV
ananas/ADV > ananas/ADV
aneks/NOUN > aneks/NOUN
angažiran/ADJ > angažirati/ADJ
angažirati/VERB > angažirati/VERB
angleški/ADJ > engleski/ADJ
anglosaksonski/ADJ > anglosaksonski/ADJ
animacija/NOUN > animacija/NOUN
animiran/ADJ > animirati/ADJ (0.6)
animiran/ADJ > animiran/ADJ (0.4)
anketa/NOUN > anketa/NOUN
anketiranec/NOUN > ispitanik/NOUN
anonimen/ADJ > anoniman/ADJ
anonimno/ADV > anonimno/ADV
ant/NOUN > ant/NOUN
antena/NOUN > antena/NOUN
antibiotik/NOUN > antibiotik/NOUN
antika/NOUN > antika/NOUN
antisemitizem/NOUN > antisemitizam/NOUN
antičen/ADJ > antički/ADJ
antologija/NOUN > antologija/NOUN
antologijski/ADJ > antologijski/ADJ
aparat/NOUN > aparat/NOUN (0.78)
aparat/NOUN > oprema/NOUN (0.22)
apartmaj/NOUN > apartman/NOUN
apetit/NOUN > apetit/NOUN
apis/NOUN > apis/NOUN
aplavz/NOUN > aplauz/NOUN
aplikacija/NOUN > aplikacija/NOUN
apostol/NOUN > apostol/NOUN
apostolski/ADJ > apostolski/ADJ
april/NOUN > travanj/NOUN
arabski/ADJ > arapski/ADJ
arbitražen/ADJ > arbitražan/ADJ
arena/NOUN > arena/NOUN
aretacija/NOUN > uhićenje/NOUN
aretiran/ADJ > uhititi/ADJ
aretirati/VERB > uhititi/VERB
argentinski/ADJ > argentinski/ADJ
argument/NOUN > argument/NOUN
arheolog/NOUN > arheolog/NOUN
arheološki/ADJ > arheološki/ADJ
arhipelag/NOUN > arhipelag/NOUN (0.71)
arhipelag/NOUN > arhipelaga/NOUN (0.29)
arhitekt/NOUN > arhitekt/NOUN
arhitektonski/ADJ > arhitektonski/ADJ
arhitektura/NOUN > arhitektura/NOUN
arhiv/NOUN > arhiv/NOUN
arija/NOUN > arija/NOUN
arizona/NOUN > arizona/NOUN
arktičen/ADJ > arktički/ADJ
armad/NOUN > arma/NOUN
aroma/NOUN > aroma/NOUN
aromaterapevt/ADJ > aromaterapeut/ADJ
arrizabalaga/NOUN > arrizabalagaja/NOUN
artefakt/NOUN > artefakt/NOUN
arterija/NOUN > arterija/NOUN
arterijski/ADJ > arterijski/ADJ
artilerija/NOUN > artiljerija/NOUN (0.51)
artilerija/NOUN > naoružanje/NOUN (0.49)
as/NOUN > as/NOUN
asfalt/NOUN > asfalt/NOUN
asistent/NOUN > asistent/NOUN
asociacija/NOUN > asocijacija/NOUN
astma/NOUN > astma/NOUN
astrogeološki/ADJ > astrogeološki/ADJ
astronavt/NOUN > astronaut/NOUN
astronom/NOUN > astronom/NOUN
atentat/NOUN > atentat/NOUN
atlantski/ADJ > atlantski/ADJ
atletski/ADJ > atletski/ADJ
atmosfera/NOUN > atmosfera/NOUN
atom/NOUN > atom/NOUN
atomski/ADJ > atomski/ADJ
atrakcija/NOUN > atrakcija/NOUN
atraktiven/ADJ > atraktivan/ADJ
atraktivno/ADV > atraktivno/ADV
avantura/NOUN > avantura/NOUN
avditorij/NOUN > auditorij/NOUN
avgust/NOUN > kolovoz/NOUN
avion/NOUN > avion/NOUN
avla/NOUN > aula/NOUN
avstralski/ADJ > australski/ADJ
avstrijski/ADJ > austrijski/ADJ
avt/NOUN > aut/NOUN
avtentičen/ADJ > autentičan/ADJ
avtentično/ADV > autentično/ADV
avtentičnost/NOUN > autentičnost/NOUN
avto/NOUN > auto/NOUN (0.78)
avto/NOUN > automobil/NOUN (0.22)
avtobus/NOUN > autobus/NOUN
avtobusen/ADJ > autobusni/ADJ
avtocesta/NOUN > autocesta/NOUN
avtogram/NOUN > autogram/NOUN
avtohton/ADJ > autohton/ADJ
avtohtono/ADV > autohtono/ADV
avtokrat/NOUN > autokrat/NOUN
avtomatizacija/NOUN > automatizacija/NOUN
avtomatičen/ADJ > automatski/ADJ
avtomatski/ADJ > automatski/ADJ
avtomehanik/NOUN > automehaničar/NOUN
avtomobil/NOUN > automobil/NOUN
avtomobilski/ADJ > automobilski/ADJ
avtomobilček/NOUN > automobil/NOUN
avtonomen/ADJ > autonoman/ADJ
avtonomija/NOUN > autonomija/NOUN
avtor/NOUN > autor/NOUN
avtorica/NOUN > autorica/NOUN
avtoritaren/ADJ > autoritaran/ADJ
avtoritet/NOUN > autoritet/NOUN
avtoriteta/NOUN > autoritet/NOUN
avtorski/ADJ > autorski/ADJ
azijski/ADJ > azijski/ADJ
azil/NOUN > azil/NOUN
ažuren/ADJ > ažuran/ADJ
b/ADP > b/ADP
babi/NOUN > ba/NOUN
bajan/ADJ > bhajan/ADJ
bajan/NOUN > bhajanin/NOUN
bajno/ADV > bajno/ADV
bajt/NOUN > bajt/NOUN
bajta/NOUN > bajt/NOUN
bajtar/NOUN > bajt/NOUN (0.78)
bajtar/NOUN > bat/NOUN (0.22)
bakterija/NOUN > bakterija/NOUN
bakterijam/NOUN > bakterija/NOUN
bakterijski/ADJ > bakteriološki/ADJ
balada/NOUN > balada/NOUN
balet/NOUN > balet/NOUN
baleten/ADJ > baletan/ADJ
baletka/NOUN > baleta/NOUN
balističen/ADJ > balistički/ADJ
balkanski/ADJ > balkanski/ADJ
balkon/NOUN > balkon/NOUN
balkonski/ADJ > balkanski/ADJ
balon/NOUN > balon/NOUN
baltiški/ADJ > baltički/ADJ
baltski/ADJ > baltički/ADJ
balzam/NOUN > balzam/NOUN
banan/NOUN > banana/NOUN
banana/NOUN > banana/NOUN
band/NOUN > band/NOUN
bang/NOUN > bang/NOUN
banka/NOUN > banka/NOUN
bankomat/NOUN > bankomat/NOUN
bankrotirati/VERB > bankrotirati/VERB
bar/ADV > bar/PART
bar/NOUN > bar/NOUN
bara/NOUN > bar/NOUN (0.72)
bara/NOUN > Bar/NOUN (0.28)
baraka/NOUN > baraka/NOUN
barikada/NOUN > barikada/NOUN
bariton/NOUN > bariton/NOUN
baritonist/NOUN > bariton/NOUN
barje/NOUN > bar/NOUN
baron/NOUN > barun/NOUN
barva/NOUN > boja/NOUN (0.68)
barva/NOUN > bar/NOUN (0.32)
barvit/ADJ > šaren/ADJ
bas/NOUN > bas/NOUN
basist/NOUN > basist/NOUN
bataljon/NOUN > bataljon/NOUN
baterija/NOUN > baterija/NOUN
bati/VERB > plašiti/VERB
baz/NOUN > baza/NOUN
baza/NOUN > baza/NOUN
bazen/NOUN > bazen/NOUN
beda/NOUN > bijeda/NOUN
beden/ADJ > bijedan/ADJ
beg/NOUN > bijeg/NOUN
begajoč/ADJ > zbunjujuć/ADJ
bejba/NOUN > beba/NOUN
bejzbol/NOUN > bejzbol/NOUN
bel/ADJ > bijel/ADJ
belec/NOUN > bijelac/NOUN
beležiti/VERB > bilježiti/VERB
beležnica/NOUN > bilježnica/NOUN
belgijski/ADJ > belgijski/ADJ
belina/NOUN > bjelina/NOUN
beljakovina/NOUN > bjelančevina/NOUN
belomorski/ADJ > bijel/ADJ
belski/ADJ > bjelački/ADJ
ber/NOUN > bar/NOUN
berlinski/ADJ > berlinski/ADJ
bes/NOUN > bijes/NOUN (0.83)
bes/NOUN > gnjeva/NOUN (0.17)
beseda/NOUN > riječ/NOUN
besedilo/NOUN > tekst/NOUN
besen/ADJ > bijesan/ADJ
besno/ADV > bijesno/ADV
beta/NOUN > beta/NOUN
bež/NOUN > bež/NOUN
bežati/VERB > bježati/VERB
bhog/NOUN > bhog/NOUN
biblija/NOUN > biblija/NOUN
biblijski/ADJ > biblijski/ADJ
biblioteka/NOUN > biblioteka/NOUN
bien/NOUN > bien/NOUN
bienale/NOUN > bijenale/NOUN
bilateralen/ADJ > bilateralan/ADJ
biljard/NOUN > biljar/NOUN
bilten/NOUN > bilten/NOUN
binaren/ADJ > binaran/ADJ
bioenergija/NOUN > bioenergija/NOUN
biografija/NOUN > biografija/NOUN
biolog/NOUN > biolog/NOUN
biologija/NOUN > biologija/NOUN
biološki/ADJ > biološki/ADJ
biosfera/NOUN > biosfera/NOUN
bipolaren/ADJ > bipolaran/ADJ
birokracija/NOUN > birokracija/NOUN
birokratski/ADJ > birokratski/ADJ
biser/NOUN > biser/NOUN
bister/ADJ > bistar/ADJ
bistro/ADV > bistro/ADV
bistven/ADJ > bitan/ADJ
bistveno/ADV > bitno/ADV
bistvo/NOUN > osnova/NOUN
bit/NOUN > bit/NOUN
biten/ADJ > bitan/ADJ
biti/AUX > biti/AUX
biti/VERB > biti/AUX
bitje/NOUN > biće/NOUN
bitka/NOUN > bitka/NOUN
bivak/NOUN > bivak/NOUN
bivanje/NOUN > boravak/NOUN
bivati/VERB > bivati/VERB (0.69)
bivati/VERB > odsjedati/VERB (0.31)
bivši/ADJ > bivši/ADJ
bizantinski/ADJ > bizantski/ADJ
bizaren/ADJ > bizaran/ADJ
biznis/NOUN > biznis/NOUN
bla/NOUN > bla/NOUN
blag/ADJ > blag/ADJ
blagajna/NOUN > blagajna/NOUN
blago/NOUN > blago/NOUN (0.83)
blago/NOUN > proizvod/NOUN (0.17)
blagoslov/NOUN > blagoslov/NOUN
blagosloviti/VERB > blagosloviti/VERB
blagoven/ADJ > roban/ADJ
blato/NOUN > blato/NOUN
blazina/NOUN > jastuk/NOUN
blažen/ADJ > blažen/ADJ
blažji/ADJ > blaži/ADJ
blihko/ADV > blisko/ADV
bliskanje/NOUN > munja/NOUN
bliskavica/NOUN > bljeskalica/NOUN
blizek/ADJ > blizak/ADJ
blizu/ADP > blizu/ADP
blizu/ADV > blizu/ADV
bližajoč/ADJ > nadolazeći/ADJ
bližati/VERB > bližiti/VERB (0.76)
bližati/VERB > približavati/VERB (0.24)
bližek/ADJ > blizak/ADJ
bližina/NOUN > blizina/NOUN
bližnji/ADJ > blizak/ADJ (0.49)
bližnji/ADJ > bližnji/ADJ (0.34)
bližnji/ADJ > obližnji/ADJ (0.17)
bližnjic/ADJ > bližnji/ADJ
blog/NOUN > blog/NOUN
blok/NOUN > blok/NOUN
blokada/NOUN > blokada/NOUN
blokiran/ADJ > blokirati/ADJ
blokirati/VERB > blokirati/VERB
blues/NOUN > blues/NOUN
bodoč/ADJ > budući/ADJ
bodriti/VERB > bodriti/VERB
bog/NOUN > bog/NOUN
bogat/ADJ > bogat/ADJ
bogataš/ADJ > bogati/ADJ (0.72)
bogataš/ADJ > bogataš/ADJ (0.28)
bogato/ADV > bogato/ADV
boginja/NOUN > boginja/NOUN
bogosloven/ADJ > bogoslovni/ADJ
bogoslužen/ADJ > pobožni/ADJ
bogoslužja/NOUN > bogoslužje/NOUN
boj/NOUN > borba/NOUN (0.48)
boj/NOUN > boj/NOUN (0.38)
boj/NOUN > favorit/NOUN (0.14)
boja/NOUN > boj/NOUN (0.43)
boja/NOUN > boja/NOUN (0.43)
boja/NOUN > borba/NOUN (0.14)
bojazen/NOUN > bojazan/NOUN
bojen/ADJ > bojan/ADJ (0.36)
bojen/ADJ > bojni/ADJ (0.34)
bojen/ADJ > borben/ADJ (0.3)
bojevanje/NOUN > ratovanje/NOUN
bojevati/VERB > bojati/VERB (0.66)
bojevati/VERB > boriti/VERB (0.34)
bojišče/NOUN > bojište/NOUN
bojkot/NOUN > bojkot/NOUN (0.82)
bojkot/NOUN > bojkotiranje/NOUN (0.18)
bojkotirati/VERB > bojkotirati/VERB
bok/NOUN > bok/NOUN
boks/NOUN > boks/NOUN
bol/NOUN > bol/NOUN
bolan/ADJ > bolan/ADJ (0.72)
bolan/ADJ > bolesni/ADJ (0.28)
bolen/ADJ > bolan/ADJ
bolest/NOUN > bolest/NOUN
boleti/VERB > boljeti/VERB
bolezen/NOUN > bolest/NOUN
bolezenski/ADJ > bolesni/ADJ
bolezensko/ADV > bolesno/ADV
bolezn/NOUN > bolest/NOUN
bolečina/NOUN > bol/NOUN
bolgarski/ADJ > bugarski/ADJ
boliviek/ADJ > boliv/ADJ
bolivije/ADV > bolivo/ADV
boliviji/ADJ > boliv/ADJ
bolivijski/ADJ > bolivijski/ADJ
bolj/ADV > mnogo/ADV
boljši/ADJ > bolji/ADJ
bolnica/NOUN > bolnica/NOUN
bolnik/NOUN > pacijent/NOUN
bolniška/NOUN > bola/NOUN
bolniški/ADJ > bolnički/ADJ
bolnišnica/NOUN > bolnica/NOUN
bomba/NOUN > bomba/NOUN
bombardiranje/NOUN > bombardiranje/NOUN
bon/NOUN > bon/NOUN
boniteten/ADJ > bonitetan/ADJ
bonus/NOUN > bonus/NOUN
boom/NOUN > boom/NOUN
bor/NOUN > bor/NOUN
borba/NOUN > borba/NOUN
borbenost/NOUN > borbenost/NOUN
borec/NOUN > borac/NOUN
borilen/ADJ > borilački/ADJ
boriti/VERB > boriti/VERB
borovec/NOUN > borac/NOUN
bosanski/ADJ > bosanski/ADJ
botaničen/ADJ > botanički/ADJ
botrica/NOUN > bobica/NOUN
bočen/ADJ > bočan/ADJ
božanski/ADJ > božanski/ADJ
božanstvo/NOUN > božanstvo/NOUN
božji/ADJ > božji/ADJ
bppt/NOUN > BPPT/NOUN
brada/NOUN > brada/NOUN
bradavica/NOUN > bradavica/NOUN
brajd/NOUN > brada/NOUN
bralec/NOUN > čitatelj/NOUN
bralnik/NOUN > branik/NOUN
bran/ADJ > bran/ADJ
branik/NOUN > branik/NOUN
braniti/VERB > braniti/VERB
branje/NOUN > čitanje/NOUN
brano/ADV > brano/ADV
branstad/NOUN > brand/NOUN
brat/NOUN > brat/NOUN
bratec/NOUN > brat/NOUN
brati/VERB > brati/VERB
bratje/NOUN > brat/NOUN
bratranec/NOUN > rođak/NOUN
bratstvo/NOUN > bratstvo/NOUN
brava/NOUN > brava/NOUN
brazilski/ADJ > brazilski/ADJ
brca/NOUN > ba/NOUN
brdo/NOUN > brdo/NOUN
breg/NOUN > brijeg/NOUN
breme/NOUN > bremen/NOUN
brest/NOUN > brijest/NOUN
brez/ADP > bez/ADP
brezbrižen/ADJ > bezbrižan/ADJ
brezcarinski/ADJ > bescarinski/ADJ
brezdomec/NOUN > beskućnik/NOUN
brezdomstvo/NOUN > beskućništvo/NOUN
brezobziren/ADJ > bezličan/ADJ
brezpiloten/ADJ > bespilotan/ADJ
brezplačen/ADJ > besplatan/ADJ
brezplačno/ADV > besplatno/ADV
brezposeln/ADJ > nezaposlen/ADJ
brezposelnost/NOUN > nezaposlenost/NOUN
brigada/NOUN > brigada/NOUN
brigadir/NOUN > brigada/NOUN
brigati/VERB > brigati/VERB
brightonov/ADJ > Brightonov/ADJ (0.53)
brightonov/ADJ > brightonov/ADJ (0.47)
briljantnost/NOUN > briljantnost/NOUN
brisanje/NOUN > brisanje/NOUN
brisati/VERB > brisati/VERB
britanski/ADJ > britanski/ADJ
briti/VERB > briti/VERB
brizgalen/ADJ > tintan/ADJ
brk/NOUN > brk/NOUN
brkati/VERB > brati/VERB
brkljati/VERB > brati/VERB (0.59)
brkljati/VERB > brojati/VERB (0.41)
brlog/NOUN > blog/NOUN
brneti/VERB > brati/VERB
brod/NOUN > brod/NOUN
bronast/ADJ > brončati/ADJ
brošura/NOUN > brošura/NOUN
brskalnik/NOUN > preglednik/NOUN
bruc/NOUN > staž/NOUN
bruhati/VERB > izbacivati/VERB
brutalen/ADJ > brutalan/ADJ
brutalno/ADV > brutalno/ADV
bruto/ADJ > bruto/ADJ
brv/NOUN > br/NOUN
brž/NOUN > br/NOUN
budala/NOUN > budala/NOUN
buden/ADJ > budan/ADJ
budilka/NOUN > budilica/NOUN
budnica/NOUN > budnica/NOUN
bugi/NOUN > bug/NOUN (0.65)
bugi/NOUN > bogey/NOUN (0.35)
bugij/NOUN > bogeyj/NOUN (0.6)
bugij/NOUN > bogey/NOUN (0.4)
bukev/NOUN > buka/NOUN
bum/NOUN > bum/NOUN
bumerang/NOUN > bumerang/NOUN
bunker/NOUN > bunar/NOUN
buren/ADJ > buran/ADJ
burja/NOUN > bura/NOUN
burno/ADV > burno/ADV
butati/VERB > udariti/VERB
butik/NOUN > butik/NOUN
butičen/ADJ > dekorativan/ADJ
bučen/ADJ > nevjerojatan/ADJ
bv/NOUN > b/NOUN
cabooltura/NOUN > cabooltura/NOUN
car/NOUN > car/NOUN
carina/NOUN > carina/NOUN
carinski/ADJ > carinski/ADJ
carski/ADJ > carski/ADJ
carstvo/NOUN > carstvo/NOUN
casablanca/NOUN > casablanca/NOUN
ccm/NOUN > ccm/NOUN (0.82)
ccm/NOUN > cm/NOUN (0.18)
cediti/VERB > cijediti/VERB
cel/ADJ > cijel/ADJ
cel/NOUN > cijel/NOUN
celica/NOUN > stanica/NOUN
celina/NOUN > cjelina/NOUN (0.73)
celina/NOUN > kontinent/NOUN (0.27)
celinski/ADJ > kontinentalan/ADJ
celo/PART > čak/PART
celodneven/ADJ > cjelodnevan/ADJ
celonočen/ADJ > cjelonoćni/ADJ
celota/NOUN > cijelost/NOUN
celoten/ADJ > cijel/ADJ (0.65)
celoten/ADJ > cjelokupan/ADJ (0.35)
celovit/ADJ > cjelovit/ADJ
celovitost/NOUN > cjelovitost/NOUN
cen/ADJ > cijen/ADJ
cena/NOUN > cijena/NOUN
ceniti/VERB > cijeniti/VERB
cenoven/ADJ > cjenovan/ADJ
cenovno/ADV > cjenovno/ADV
cent/NOUN > cent/NOUN
center/NOUN > centar/NOUN
centimeter/NOUN > centimetar/NOUN
centralen/ADJ > centralan/ADJ
cenzura/NOUN > cenzura/NOUN
cepitev/NOUN > dijeljenje/NOUN
cepiva/NOUN > cjepivo/NOUN (0.82)
cepiva/NOUN > cjepiva/NOUN (0.18)
cepivo/NOUN > cjepivo/NOUN
cepljenje/NOUN > cijepljenje/NOUN
ceremonija/NOUN > ceremonija/NOUN
cerkev/NOUN > crkva/NOUN
cerkven/ADJ > crkven/ADJ
cerkvica/NOUN > crkvica/NOUN
certifikat/NOUN > certifikat/NOUN
cesar/NOUN > ces/NOUN
cesta/NOUN > cesta/NOUN
cestišče/NOUN > cesta/NOUN
cev/NOUN > cijev/NOUN
chip/NOUN > chip/NOUN
cianurski/ADJ > cianuričan/ADJ
cigareta/NOUN > cigareta/NOUN
ciklon/NOUN > ciklon/NOUN
ciklus/NOUN > ciklus/NOUN
cilj/NOUN > cilj/NOUN
ciljati/VERB > ciljati/VERB
ciljen/ADJ > ciljan/ADJ
ciničen/ADJ > ciničan/ADJ
cirkadian/ADJ > cirkadijalan/ADJ
cirkus/NOUN > cirkus/NOUN
citat/NOUN > citat/NOUN
citirati/VERB > citirati/VERB
citrat/NOUN > citat/NOUN
civil/NOUN > civil/NOUN
civilen/ADJ > civilan/ADJ (0.69)
civilen/ADJ > građanski/ADJ (0.31)
civilist/NOUN > građanin/NOUN
civilizacija/NOUN > civilizacija/NOUN
cliti/VERB > cliti/VERB
club/NOUN > club/NOUN
cm/NOUN > cm/NOUN
copata/NOUN > tenisica/NOUN
core/NOUN > core/NOUN
crven/ADJ > crven/ADJ
cultura/NOUN > cultura/NOUN
cuna/NOUN > cunama/NOUN
cunamij/NOUN > cunamija/NOUN (0.55)
cunamij/NOUN > cunama/NOUN (0.45)
cunamija/NOUN > cunamija/NOUN
cunamiju/NOUN > cunamija/NOUN
cvet/NOUN > cvijet/NOUN
cveta/NOUN > cvijet/NOUN
cvetek/NOUN > cvijetak/NOUN
cvetje/NOUN > cvijet/NOUN
cvetličen/ADJ > cvjetan/ADJ
cvetoč/ADJ > rastući/ADJ
cviček/NOUN > cviček/NOUN
cvrčanje/NOUN > cvrčanje/NOUN
d/ADP > d/ADP
d/CCONJ > d/CCONJ
da/PART > da/PART
da/SCONJ > da/SCONJ
daj/NOUN > daj/NOUN
dajanje/NOUN > davanje/NOUN
dajati/VERB > davati/VERB
dald/ADJ > du/ADJ
daleč/ADV > dalje/ADV
dalje/ADV > dalje/ADV
dama/NOUN > dama/NOUN
dan/ADJ > dan/ADJ
dan/NOUN > dan/NOUN
današnji/ADJ > današnji/ADJ
dandanes/ADV > dandanas/ADV
danec/NOUN > danac/NOUN
danes/ADV > danas/ADV
daniti/VERB > dati/VERB
danski/ADJ > danski/ADJ
dar/NOUN > dar/NOUN
darilo/NOUN > dar/NOUN
darovati/VERB > darovati/VERB
darwinov/ADJ > Darwinov/ADJ
dati/VERB > dati/VERB
datoteka/NOUN > datoteka/NOUN
datum/NOUN > datum/NOUN
davek/NOUN > porez/NOUN
daven/ADJ > davni/ADJ
davno/ADV > davno/ADV
davčen/ADJ > fiskalan/ADJ
deaktivirati/VERB > deaktivirati/VERB
debata/NOUN > debata/NOUN
debatirati/VERB > debitirati/VERB
debel/ADJ > debel/ADJ
debelo/ADV > debelo/ADV
debitant/NOUN > debitant/NOUN
debitirati/VERB > debitirati/VERB
deblo/NOUN > deblo/NOUN
december/NOUN > prosinac/NOUN
decentralizacija/NOUN > decentralizacija/NOUN
decentraliziran/ADJ > decentralizirati/ADJ (0.77)
decentraliziran/ADJ > decentraliziran/ADJ (0.23)
ded/NOUN > djed/NOUN
dedno/ADV > jedno/ADV
deficit/NOUN > deficit/NOUN
definicija/NOUN > definicija/NOUN
definiran/ADJ > definirati/ADJ (0.63)
definiran/ADJ > definiran/ADJ (0.37)
definirati/VERB > definirati/VERB
definitivno/ADV > definitivno/ADV
degradirati/VERB > degradirati/VERB
dejanje/NOUN > djed/NOUN (0.35)
dejanje/NOUN > akcija/NOUN (0.34)
dejanje/NOUN > radnja/NOUN (0.31)
dejanski/ADJ > prav/ADJ (0.73)
dejanski/ADJ > stvaran/ADJ (0.27)
dejansko/ADV > zapravo/ADV (0.69)
dejansko/ADV > stvarno/ADV (0.31)
dejati/VERB > reći/VERB (0.62)
dejati/VERB > izjaviti/VERB (0.26)
dejati/VERB > kazati/VERB (0.13)
dejaven/ADJ > aktivan/ADJ
dejavnik/NOUN > čimbenik/NOUN
dejavnost/NOUN > aktivnost/NOUN
dejstvo/NOUN > činjenica/NOUN
deklaracija/NOUN > deklaracija/NOUN
deklarirati/VERB > deklarirati/VERB
dekle/NOUN > djevojka/NOUN
deklica/NOUN > deklica/NOUN (0.67)
deklica/NOUN > djevojka/NOUN (0.33)
dekolte/NOUN > dekolte/NOUN
dekorativen/ADJ > dekorativan/ADJ
dekriminaliziran/ADJ > dekriminalizirati/ADJ
dekriminalizirati/VERB > dekriminalizirati/VERB
del/NOUN > dio/NOUN
delati/VERB > raditi/VERB
delavec/NOUN > radnik/NOUN
delec/NOUN > čestica/NOUN
delegacija/NOUN > delegacija/NOUN
delegat/NOUN > delegat/NOUN
delež/NOUN > ulog/NOUN (0.37)
delež/NOUN > kapital/NOUN (0.35)
delež/NOUN > postotak/NOUN (0.27)
deležnik/NOUN > dioničar/NOUN
delitev/NOUN > podjela/NOUN
deliti/VERB > dijeliti/VERB
deljenje/NOUN > dijeljenje/NOUN
delnica/NOUN > dionica/NOUN
delničar/NOUN > dioničar/NOUN
delno/ADV > djelomično/ADV
delo/NOUN > rad/NOUN (0.47)
delo/NOUN > posao/NOUN (0.42)
delo/NOUN > djelo/NOUN (0.12)
delodajalec/NOUN > poslodavac/NOUN
deloma/ADV > djelomično/ADV
delovanje/NOUN > djelovanje/NOUN
delovati/VERB > djelovati/VERB (0.81)
delovati/VERB > raditi/VERB (0.19)
deloven/ADJ > radni/ADJ
deložacija/NOUN > deložacija/NOUN
delta/NOUN > delta/NOUN
delček/NOUN > dečak/NOUN
demografski/ADJ > demografski/ADJ
demokracija/NOUN > demokracija/NOUN
demokrat/NOUN > demokrat/NOUN
demokratinja/NOUN > demokrat/NOUN
demokratizacija/NOUN > demokratizacija/NOUN
demokratičen/ADJ > demokratski/ADJ
demokratski/ADJ > demokratski/ADJ
demonstracija/NOUN > demonstracija/NOUN
demonstrirati/VERB > demonstrirati/VERB
den/NOUN > dan/NOUN
denar/NOUN > novac/NOUN
denuklearizacija/NOUN > denuklearizacija/NOUN
depozit/NOUN > depozit/NOUN
depozitar/NOUN > depozit/NOUN
depresija/NOUN > depresija/NOUN
depresiven/ADJ > depresivan/ADJ
derbi/NOUN > derbi/NOUN
derivat/NOUN > derivat/NOUN
dermatolog/NOUN > dermatolog/NOUN
desen/ADJ > desni/ADJ
desert/NOUN > desert/NOUN
deset/NUM > deset/NUM
deseti/ADJ > deseti/ADJ
desetina/NOUN > desetak/NOUN (0.58)
desetina/NOUN > desetina/NOUN (0.42)
desetinka/NOUN > desetina/NOUN
desetletje/NOUN > desetljeće/NOUN
desettisoč/NUM > desetke/NUM
deska/NOUN > daska/NOUN
deskanje/NOUN > daskanje/NOUN
desničar/NOUN > dešnjak/NOUN
desničarski/ADJ > desničarski/ADJ
desno/ADV > desno/ADV
destinacija/NOUN > destinacija/NOUN (0.78)
destinacija/NOUN > odredište/NOUN (0.22)
detajl/NOUN > del/NOUN
detektiv/NOUN > detektiv/NOUN
detektivka/NOUN > detektivka/NOUN
detektivski/ADJ > detektivski/ADJ
detektor/NOUN > detektor/NOUN
determinizem/NOUN > determinizam/NOUN
devet/NUM > devet/NUM
devetdeseti/ADJ > devedeseti/ADJ
deveti/ADJ > deveti/ADJ
devetsto/NUM > devet/NUM
devetčlanski/ADJ > devet/NUM
devica/NOUN > djevica/NOUN
deviza/NOUN > deviza/NOUN
devizen/ADJ > devizni/ADJ
devonport/NOUN > devonport/NOUN
deček/NOUN > dječak/NOUN
dečko/NOUN > dečko/NOUN
dež/NOUN > kiša/NOUN
deževen/ADJ > vlažan/ADJ
deževje/NOUN > kiša/NOUN (0.78)
deževje/NOUN > oborina/NOUN (0.22)
dežuren/ADJ > dežuran/ADJ
diagnostika/NOUN > dijagnoza/NOUN
diagnostičen/ADJ > dijagnostički/ADJ
diagnoza/NOUN > dijagnoza/NOUN
diagonala/NOUN > dijagonala/NOUN
dialekt/NOUN > dijalekt/NOUN
dialog/NOUN > dijalog/NOUN
diamant/NOUN > dijamant/NOUN
diametralno/ADV > dijametralno/ADV
dieta/NOUN > dijeta/NOUN
digitalen/ADJ > digitalan/ADJ
dih/NOUN > dah/NOUN
dihalka/NOUN > disalica/NOUN
dihanje/NOUN > disanje/NOUN
dihati/VERB > disati/VERB (0.82)
dihati/VERB > udisati/VERB (0.18)
diktator/NOUN > diktator/NOUN
diktatura/NOUN > diktatura/NOUN
diktirati/VERB > diktirati/VERB
dilema/NOUN > dilema/NOUN
dim/NOUN > dim/NOUN
dimen/ADJ > diman/ADJ
dimenzija/NOUN > dimenzija/NOUN
dinamika/NOUN > dinamika/NOUN
dinamičen/ADJ > dinamičan/ADJ (0.74)
dinamičen/ADJ > dinamički/ADJ (0.26)
dinamično/ADV > dinamično/ADV
dinamičnost/NOUN > dinamičnost/NOUN
dinamo/ADV > dinamo/ADV
dinar/NOUN > dinar/NOUN
dinastija/NOUN > dinastija/NOUN
dinozaver/NOUN > dinosaur/NOUN
dinozavra/NOUN > dinosaur/NOUN
dinozavrova/NOUN > dinosauro/NOUN
dioksid/NOUN > dioksid/NOUN
dionisiiti/VERB > dionisiti/VERB
diploma/NOUN > diploma/NOUN
diplomacija/NOUN > diplomacija/NOUN
diplomat/NOUN > diplomat/NOUN
diplomatski/ADJ > diplomatski/ADJ
diplomiran/ADJ > diplomiran/ADJ
diplomirati/VERB > diplomirati/VERB
direkten/ADJ > direktan/ADJ
direkten/NOUN > direkt/NOUN
direktno/ADV > direktno/ADV
direktor/NOUN > direktor/NOUN
direktorat/NOUN > direktor/NOUN
direktorica/NOUN > direktorica/NOUN
direktorij/NOUN > direktorij/NOUN
dirigent/NOUN > dirigent/NOUN
dirka/NOUN > utrka/NOUN
dirkanje/NOUN > utrka/NOUN
disciplina/NOUN > disciplina/NOUN
discipliniran/ADJ > discipliran/ADJ
disciplinirati/VERB > disciplinirati/VERB
disciplinski/ADJ > disciplinski/ADJ
disco/NOUN > disco/NOUN
disk/NOUN > disk/NOUN
disko/NOUN > disko/NOUN
diskoven/ADJ > diskovni/ADJ
diskretno/ADV > diskretno/ADV
diskriminacija/NOUN > diskriminacija/NOUN
diskurz/NOUN > diskus/NOUN
diskusija/NOUN > diskusija/NOUN
diskutirati/VERB > diskutirati/VERB
diskvalificirati/VERB > diskvalificirati/VERB
disneyjev/ADJ > disneyjev/ADJ
distancirati/VERB > distancirati/VERB
distribucija/NOUN > distribucija/NOUN
distributerja/NOUN > distributer/NOUN
diuretik/NOUN > diuretik/NOUN (0.6)
diuretik/NOUN > dijuretik/NOUN (0.4)
diva/NOUN > div/NOUN (0.75)
diva/NOUN > diva/NOUN (0.25)
dividenda/NOUN > dividenda/NOUN
divjanje/NOUN > divljenje/NOUN
divji/ADJ > divlji/ADJ
divjina/NOUN > divljina/NOUN
dizajn/NOUN > dizajn/NOUN
dizelski/ADJ > dizelski/ADJ
dlan/NOUN > dlan/NOUN
dneven/ADJ > dnevni/ADJ (0.73)
dneven/ADJ > dnevan/ADJ (0.27)
dnevnik/NOUN > dnevnik/NOUN
dnevno/ADV > dnevno/ADV
dnk/NOUN > dnk/NOUN
dno/NOUN > dno/NOUN
do/ADP > do/ADP
doba/NOUN > doba/NOUN
dobava/NOUN > isporuka/NOUN
dobaven/ADJ > opskrban/ADJ
dobavitelj/NOUN > dobavljač/NOUN
dober/ADJ > dobar/ADJ
dobitek/NOUN > dobitak/NOUN
dobiti/VERB > dobiti/VERB
dobitnice/NOUN > dobitnica/NOUN (0.57)
dobitnice/NOUN > dobit/NOUN (0.43)
dobitnik/NOUN > dobitnik/NOUN
dobivati/VERB > dobivati/VERB
dobiček/NOUN > dobit/NOUN
dobičkar/NOUN > profiter/NOUN
dobro/ADV > dobro/ADV
dobro/NOUN > dobro/NOUN
dobrobit/NOUN > dobrobit/NOUN
dobrodejen/ADJ > koristan/ADJ
dobrodelen/ADJ > dobrotvoran/ADJ
dobrodošel/ADJ > dobrodošao/ADJ
dobrota/NOUN > dobrota/NOUN
dobu/NOUN > doba/NOUN
dodajanje/NOUN > dodavanje/NOUN
dodajati/VERB > dodavati/VERB
dodan/ADJ > dodati/ADJ
dodatek/NOUN > dodatak/NOUN
dodaten/ADJ > dodatan/ADJ
dodati/VERB > dodati/VERB
dodatno/ADV > dodatno/ADV
dodelati/VERB > dodijeliti/VERB
dodeliti/VERB > dodijeliti/VERB
dodeljen/ADJ > dodijeliti/ADJ
dodeljevati/VERB > dodjeljivati/VERB
dogajanje/NOUN > događanje/NOUN
dogajati/VERB > događati/VERB
dogodek/NOUN > događaj/NOUN (0.77)
dogodek/NOUN > incident/NOUN (0.23)
dogovarjanje/NOUN > dogovaranje/NOUN
dogovarjati/VERB > dogovarati/VERB
dogovor/NOUN > dogovor/NOUN
dogovoriti/VERB > dogovoriti/VERB (0.81)
dogovoriti/VERB > dogovarati/VERB (0.19)
dogovorjen/ADJ > dogovoriti/ADJ
dohodek/NOUN > dohodak/NOUN (0.66)
dohodek/NOUN > plaća/NOUN (0.34)
dojemanje/NOUN > doživljaj/NOUN
dojemati/VERB > doimati/VERB
dojenje/NOUN > dojenje/NOUN
dojeti/VERB > dojti/VERB
dojka/NOUN > dojka/NOUN
dokapitalizacija/NOUN > kapitalizacija/NOUN
dokapitalizirati/VERB > kapitalizirati/VERB
dokaz/NOUN > dokaz/NOUN
dokazan/ADJ > dokazati/ADJ (0.71)
dokazan/ADJ > dokazan/ADJ (0.29)
dokazano/ADV > dokazano/ADV
dokazati/VERB > dokazati/VERB
dokazen/ADJ > dokazan/ADJ
dokazilo/NOUN > dokaz/NOUN
dokazljiv/ADJ > provjerljiv/ADJ (0.67)
dokazljiv/ADJ > dokaziv/ADJ (0.33)
dokazovanje/NOUN > dokazivanje/NOUN
dokazovati/VERB > dokazivati/VERB
dokler/SCONJ > dok/SCONJ
dokončan/ADJ > konačan/ADJ
dokončati/VERB > kontati/VERB
dokončen/ADJ > konačan/ADJ
dokončno/ADV > konačno/ADV
dokopati/VERB > dokopati/VERB (0.79)
dokopati/VERB > kopati/VERB (0.21)
doktor/NOUN > doktor/NOUN
doktorat/NOUN > doktorat/NOUN (0.76)
doktorat/NOUN > doktorand/NOUN (0.24)
doktorica/NOUN > doktorica/NOUN
doktorirati/VERB > doktorirati/VERB
doktrina/NOUN > doktrina/NOUN
dokument/NOUN > dokument/NOUN
dokumentacija/NOUN > dokumentacija/NOUN (0.83)
dokumentacija/NOUN > evidencija/NOUN (0.17)
dokumentarec/NOUN > dokumentarac/NOUN
dokumentaren/ADJ > dokumentaran/ADJ
dolar/NOUN > dolar/NOUN
dolg/ADJ > dug/ADJ
dolgo/ADV > dugo/ADV
dolgoleten/ADJ > dugogodišnji/ADJ (0.79)
dolgoleten/ADJ > dugovječan/ADJ (0.21)
dolgoročen/ADJ > dugoročan/ADJ
dolgoročno/ADV > dugoročno/ADV
dolgotrajen/ADJ > dugotrajan/ADJ
dolina/NOUN > dolina/NOUN
določba/NOUN > doba/NOUN (0.57)
določba/NOUN > članak/NOUN (0.43)
določen/ADJ > određen/ADJ
določitev/NOUN > određivanje/NOUN
določiti/VERB > locirati/VERB (0.65)
določiti/VERB > imenovati/VERB (0.35)
dolžina/NOUN > dužina/NOUN (0.82)
dolžina/NOUN > duljina/NOUN (0.18)
dolžnik/NOUN > dužnik/NOUN
dolžniški/ADJ > dužnički/ADJ
dolžnost/NOUN > dužnost/NOUN
dom/NOUN > dom/NOUN
doma/ADV > doma/ADV
domač/ADJ > domaći/ADJ (0.81)
domač/ADJ > matičan/ADJ (0.19)
domačin/NOUN > domaćin/NOUN
domena/NOUN > domena/NOUN
domet/NOUN > domet/NOUN
dominacija/NOUN > dominacija/NOUN
dominanten/ADJ > dominantan/ADJ
dominikanski/ADJ > dominikanski/ADJ
dominirati/VERB > dominirati/VERB
domisliti/VERB > domišljati/VERB
domišljati/VERB > domišljati/VERB
domnevati/VERB > popraviti/VERB
domneven/ADJ > navodni/ADJ (0.55)
domneven/ADJ > sumnjiv/ADJ (0.25)
domneven/ADJ > navodan/ADJ (0.2)
domoroden/ADJ > autohton/ADJ
domovina/NOUN > domovina/NOUN
domovinski/ADJ > domovinski/ADJ
don/NOUN > don/NOUN
donator/NOUN > donator/NOUN
donosen/ADJ > profitabilan/ADJ
dopis/NOUN > dopis/NOUN
dopisnik/NOUN > dopisnik/NOUN
dopoldanski/ADJ > dopunski/ADJ
dopolniti/VERB > dopuniti/VERB (0.67)
dopolniti/VERB > unaprijediti/VERB (0.19)
dopolniti/VERB > puniti/VERB (0.14)
dopolnjevanje/NOUN > izmjena/NOUN
doprinesti/VERB > doprinijeti/VERB (0.69)
doprinesti/VERB > dopriniti/VERB (0.31)
doprinos/NOUN > doprinos/NOUN
dopustiti/VERB > dopuštati/VERB (0.6)
dopustiti/VERB > dopustiti/VERB (0.4)
dopuščati/VERB > dopuštati/VERB
dopuščen/ADJ > dopušten/ADJ
dorasti/VERB > rasti/VERB
dos/NOUN > dos/NOUN
doseba/NOUN > doseba/NOUN
dosedanji/ADJ > dosadašnji/ADJ
doseg/NOUN > doseg/NOUN
dosega/NOUN > postizanje/NOUN
doseganje/NOUN > postizanje/NOUN
dosegati/VERB > imati/VERB
doseči/VERB > postići/VERB (0.8)
doseči/VERB > doseći/VERB (0.2)
dosežek/NOUN > postignuće/NOUN (0.81)
dosežek/NOUN > štrajak/NOUN (0.19)
dosje/NOUN > dos/NOUN
dosleden/ADJ > dosljedan/ADJ
dosledno/ADV > dosljedno/ADV
dosmrten/ADJ > smrtan/ADJ
dosmrtno/ADV > smrtno/ADV
dostava/NOUN > dostava/NOUN
dostaviti/VERB > dostaviti/VERB
dostavljen/ADJ > isporučiti/ADJ
dosti/ADV > dosta/ADV
dostojanstveno/ADV > dostojanstveno/ADV
dostojanstvo/NOUN > dostojanstvo/NOUN
dostojen/ADJ > dostojan/ADJ
dostojno/ADV > dostojno/ADV
dostop/NOUN > pristup/NOUN (0.8)
dostop/NOUN > izlaz/NOUN (0.2)
dostopati/VERB > pristupiti/VERB
dostopen/ADJ > dostupan/ADJ
dostopnost/NOUN > dostupnost/NOUN
dotakniti/VERB > dotaknuti/VERB (0.79)
dotakniti/VERB > dodirnuti/VERB (0.21)
dotedanji/ADJ > dotadašnji/ADJ
doumeti/VERB > umjeti/VERB
dovažati/VERB > dovoziti/VERB
dovod/NOUN > dovod/NOUN
dovoliti/VERB > dozvoliti/VERB (0.83)
dovoliti/VERB > dopustiti/VERB (0.17)
dovoljen/ADJ > osvojen/ADJ (0.44)
dovoljen/ADJ > dovoljan/ADJ (0.41)
dovoljen/ADJ > dozvoljen/ADJ (0.15)
dovoljenje/NOUN > dozvola/NOUN
dovoljevati/VERB > dozvoljavati/VERB
doza/NOUN > doza/NOUN
dočakati/VERB > dočekati/VERB
doživeti/VERB > doživjeti/VERB
doživetje/NOUN > doživljaj/NOUN
doživiti/VERB > doživiti/VERB
doživljati/VERB > doživjeti/VERB
drag/ADJ > drag/ADJ
drago/ADV > drago/ADV
dragocen/ADJ > dragocjen/ADJ
draguljar/NOUN > dragulj/NOUN
drama/NOUN > drama/NOUN
dramatik/NOUN > dramatičar/NOUN
dramatičen/ADJ > dramatičan/ADJ
dramatično/ADV > dramatično/ADV
dramaturgija/NOUN > dramaturgija/NOUN
dramski/ADJ > dramski/ADJ
drastično/ADV > drastično/ADV
dravski/ADJ > dravski/ADJ
dražba/NOUN > dražba/NOUN
dražbeen/ADJ > aukcijski/ADJ
draže/NOUN > draže/NOUN
dražiti/VERB > dražiti/VERB
dražji/ADJ > draži/ADJ
drek/NOUN > drek/NOUN
drekec/NOUN > drek/NOUN
dren/NOUN > dren/NOUN
dres/NOUN > dres/NOUN
drevje/NOUN > deblo/NOUN
drevo/NOUN > stablo/NOUN (0.64)
drevo/NOUN > drveće/NOUN (0.36)
drezati/VERB > rezati/VERB
drhteti/VERB > htjeti/VERB
drkač/NOUN > drač/NOUN
droben/ADJ > močvaran/ADJ
drobiti/VERB > drobiti/VERB
droga/NOUN > droga/NOUN
drsalka/NOUN > klizaljka/NOUN
drug/ADJ > drugi/ADJ
drugače/ADV > drugačije/ADV
drugačen/ADJ > drugačiji/ADJ
drugačnost/NOUN > različitost/NOUN
društven/ADJ > društven/ADJ
društvo/NOUN > društvo/NOUN
družaben/ADJ > društven/ADJ
družabnost/NOUN > društvenost/NOUN
družba/NOUN > kompanija/NOUN (0.48)
družba/NOUN > tvrtka/NOUN (0.35)
družba/NOUN > družba/NOUN (0.17)
družben/ADJ > društven/ADJ
družbeno/ADV > društveno/ADV
druženje/NOUN > druženje/NOUN
družina/NOUN > obitelj/NOUN
družinski/ADJ > obiteljski/ADJ
družiti/VERB > družiti/VERB
držati/VERB > držati/VERB
država/NOUN > država/NOUN (0.64)
država/NOUN > zemlja/NOUN (0.36)
državen/ADJ > državni/ADJ
državin/ADJ > državan/ADJ
državljan/NOUN > građanin/NOUN
državljanski/ADJ > građanski/ADJ
državljanstvo/NOUN > državljanstvo/NOUN
državnost/NOUN > državnost/NOUN
du/ADP > du/ADP
dub/NOUN > dub/NOUN
duet/NOUN > duet/NOUN
duh/NOUN > duh/NOUN
duhoven/ADJ > duhovan/ADJ
duhovit/ADJ > duhovit/ADJ
duhovit/NOUN > duhovit/NOUN
duhovnik/NOUN > svećenik/NOUN
duša/NOUN > duša/NOUN
dušen/ADJ > dušan/ADJ
duševen/ADJ > duševan/ADJ
duševno/ADV > duševno/ADV
dušik/NOUN > dušik/NOUN
dušikov/ADJ > dušikov/ADJ
dva/NUM > dva/NUM
dvaindvajset/NUM > dvadeset/NUM
dvaintrideset/NUM > trideset/NUM
dvajset/NUM > dvadeset/NUM
dvajseta/NUM > dvadeset/NUM
dvajseti/ADJ > dvadeseti/ADJ
dvajseto/NUM > dvadeset/NUM
dvakrat/ADV > dvaput/ADV (0.56)
dvakrat/ADV > dvostruko/ADV (0.44)
dvanajst/NUM > dvanaest/NUM
dvi/NUM > dva/NUM
dvigalo/NOUN > lift/NOUN
dvigniti/VERB > dignuti/VERB
dvignjen/ADJ > uzdignuti/ADJ
dvoboj/NOUN > dvoboj/NOUN (0.51)
dvoboj/NOUN > borba/NOUN (0.29)
dvoboj/NOUN > okršaj/NOUN (0.2)
dvodneven/ADJ > dvodnevan/ADJ
dvojec/NOUN > dvojac/NOUN
dvojen/ADJ > dvostruki/ADJ (0.5)
dvojen/ADJ > dvojan/ADJ (0.5)
dvojica/NOUN > par/NOUN (0.62)
dvojica/NOUN > dvojica/NOUN (0.38)
dvojiški/ADJ > binaran/ADJ
dvojnost/NOUN > dvojnost/NOUN
dvolitrski/ADJ > dvorski/ADJ
dvom/NOUN > dvojba/NOUN (0.66)
dvom/NOUN > skepticizam/NOUN (0.34)
dvomesten/ADJ > dvoznamenkasti/ADJ
dvomiti/VERB > preispitivati/VERB (0.53)
dvomiti/VERB > sumnjati/VERB (0.47)
dvor/NOUN > dvor/NOUN
dvorana/NOUN > dvorana/NOUN
dvoranski/ADJ > dvoranski/ADJ
dvorec/NOUN > dvorac/NOUN
dvorišče/NOUN > dvorište/NOUN
dvosmeren/ADJ > dvosmjeran/ADJ
dvostranski/ADJ > bilateralan/ADJ
dvotretjinski/ADJ > dvotrećinski/ADJ
dvu/NUM > dva/NUM
džamija/NOUN > džamija/NOUN
e/INTJ > e/INTJ
ebola/NOUN > ebola/NOUN
ecstasy/NOUN > ecstasy/NOUN
eden/NUM > jedan/NUM
edicija/NOUN > edicija/NOUN
edin/ADJ > jedini/ADJ
edinka/NOUN > jedinka/NOUN
edino/ADV > jedino/ADV
edinstven/ADJ > jedinstven/ADJ
efekt/NOUN > efekt/NOUN
efektiven/ADJ > efektivan/ADJ
egejski/ADJ > egejski/ADJ
ego/NOUN > ego/NOUN
eholokacija/NOUN > eholokacija/NOUN
ekipa/NOUN > momčad/NOUN (0.81)
ekipa/NOUN > ekipa/NOUN (0.19)
ekološki/ADJ > ekološki/ADJ
ekološko/ADV > ekološki/ADV
ekonomija/NOUN > ekonomija/NOUN
ekonomist/NOUN > ekonomist/NOUN
ekonomistka/NOUN > ekonomistica/NOUN
ekonomski/ADJ > ekonomski/ADJ
ekosistem/NOUN > ekosustav/NOUN
ekran/NOUN > ekran/NOUN
eksces/NOUN > eksces/NOUN
ekskluziven/ADJ > ekskluzivan/ADJ
ekskluzivno/ADV > ekskluzivno/ADV
eksperiment/NOUN > eksperiment/NOUN
eksperimentalen/ADJ > eksperimentalan/ADJ
eksperimentiranje/NOUN > eksperimentiranje/NOUN
ekspliciten/ADJ > eksplicitan/ADJ
eksplicitnost/NOUN > eksplicitnost/NOUN
eksploatacija/NOUN > eksploatacija/NOUN
eksplodirati/VERB > eksplodirati/VERB
eksplozija/NOUN > eksplozija/NOUN
eksploziv/NOUN > eksploziv/NOUN
eksploziven/ADJ > eksplozivan/ADJ
ekstremen/ADJ > ekstreman/ADJ
ekstremno/ADV > ekstremno/ADV
ekvadorski/ADJ > ekvadorski/ADJ
elastičen/ADJ > elastičan/ADJ
elastičnost/NOUN > elastičnost/NOUN
eleganca/NOUN > elegancija/NOUN
eleganten/ADJ > elegantan/ADJ
elegantno/ADV > elegantno/ADV
elektrarna/NOUN > elektrana/NOUN
elektrika/NOUN > struja/NOUN
električar/NOUN > električar/NOUN
električen/ADJ > električan/ADJ
elektroenergetski/ADJ > elektroenergetski/ADJ
elektromotor/NOUN > elektromotor/NOUN
elektron/NOUN > elektron/NOUN (0.82)
elektron/NOUN > elektrona/NOUN (0.18)
elektrona/NOUN > elektrona/NOUN (0.7)
elektrona/NOUN > elektron/NOUN (0.3)
elektronika/NOUN > elektronika/NOUN
elektronski/ADJ > elektronički/ADJ (0.53)
elektronski/ADJ > elektronski/ADJ (0.47)
element/NOUN > element/NOUN
elementaren/ADJ > elementaran/ADJ
eliminacija/NOUN > eliminacija/NOUN
elita/NOUN > elita/NOUN
eliten/ADJ > elitan/ADJ
elvod/NOUN > vod/NOUN
embargo/NOUN > embargo/NOUN
eminenten/ADJ > eminentan/ADJ
emisija/NOUN > emisija/NOUN
empatija/NOUN > empatija/NOUN
en/NUM > jedan/NUM
enajsti/ADJ > jedanaesti/ADJ
enak/DET > isti/ADJ
enako/ADV > jednako/ADV
enakopravnost/NOUN > jednakopravnost/NOUN
enakovreden/ADJ > jednakovrijedan/ADJ
encefalitis/NOUN > encefalitis/NOUN
enciklopedija/NOUN > enciklopedija/NOUN
endemičen/ADJ > endemski/ADJ
endometrioza/NOUN > endometrioza/NOUN
energent/NOUN > energija/NOUN
energetika/NOUN > energetika/NOUN
energetski/ADJ > energetski/ADJ
energija/NOUN > energija/NOUN
energijski/ADJ > energijski/ADJ
enkrat/ADV > jednom/ADV
enoceličen/ADJ > jednostaničan/ADJ
enodneven/ADJ > dnevni/ADJ (0.63)
enodneven/ADJ > dnevan/ADJ (0.37)
enoličnost/NOUN > ličnost/NOUN
enopartijski/ADJ > partijski/ADJ
enoprostorec/NOUN > prostor/NOUN
enormno/ADV > enormno/ADV
enosmeren/ADJ > jednosmjeran/ADJ
enostaven/ADJ > jednostavan/ADJ
enostavno/ADV > jednostavno/ADV (0.82)
enostavno/ADV > samo/ADV (0.18)
enostavnost/NOUN > jednostavnost/NOUN
enostranski/ADJ > jednostran/ADJ
enostransko/ADV > jednostrano/ADV
enota/NOUN > jedinica/NOUN
enotedenski/ADJ > jednotjedan/NUM
enoten/ADJ > jedinstven/ADJ
enotnost/NOUN > unionist/NOUN (0.57)
enotnost/NOUN > jedinstvo/NOUN (0.43)
enouren/ADJ > jednosatan/ADJ
enoznačno/ADV > znatno/ADV
entiteta/NOUN > entitet/NOUN (0.72)
entiteta/NOUN > entiteta/NOUN (0.28)
entuziast/NOUN > entuzijast/NOUN
entuziazem/NOUN > entuzijazam/NOUN
epicenter/NOUN > epicentar/NOUN
epidemija/NOUN > epidemija/NOUN
epidemiološki/ADJ > epidemiološki/ADJ
epilog/NOUN > epilog/NOUN
epizoda/NOUN > epizoda/NOUN
epoha/NOUN > epoha/NOUN
epski/ADJ > epski/ADJ
erotika/NOUN > erotika/NOUN
erotičen/ADJ > erotičan/ADJ
esej/NOUN > esej/NOUN
estetika/NOUN > estetika/NOUN
estetski/ADJ > estetski/ADJ
etabliran/ADJ > etabliran/ADJ
etapa/NOUN > etapa/NOUN
eter/NOUN > eter/NOUN
eteričen/ADJ > eteričan/ADJ
etika/NOUN > etika/NOUN
etiketa/NOUN > etiketa/NOUN
etičen/ADJ > etički/ADJ
etničen/ADJ > etnički/ADJ
etui/NOUN > etui/NOUN
eura/NOUN > eura/NOUN
euro/NOUN > euro/NOUN
evakuacija/NOUN > evakuacija/NOUN (0.54)
evakuacija/NOUN > evakucija/NOUN (0.46)
evakuacijski/ADJ > evakuacijski/ADJ
evakuiran/ADJ > evakuirati/ADJ (0.78)
evakuiran/ADJ > evakuiraan/ADJ (0.22)
eventualen/ADJ > eventualan/ADJ
eventualno/ADV > eventualno/ADV
evidenca/NOUN > evidencija/NOUN
evidenten/ADJ > evidentan/ADJ
evolucija/NOUN > evolucija/NOUN
evolucijski/ADJ > evolucijski/ADJ
evrazijski/ADJ > euro-azijski/ADJ
evro/NOUN > euro/NOUN
evropski/ADJ > europski/ADJ
ex/NOUN > ex/NOUN
f/NOUN > f/NOUN
faca/NOUN > faca/NOUN
fag/NOUN > fag/NOUN
faireti/VERB > fairati/VERB
faks/NOUN > faks/NOUN
faktor/NOUN > faktor/NOUN
fakultet/NOUN > fakultet/NOUN
fakulteta/NOUN > fakultet/NOUN
fan/NOUN > fan/NOUN
fanatičen/ADJ > fanatičan/ADJ
fant/NOUN > dječak/NOUN (0.76)
fant/NOUN > dečko/NOUN (0.24)
fantastika/NOUN > fantastika/NOUN
fantastičen/ADJ > fantastičan/ADJ
fantastično/ADV > fantastično/ADV
fantazija/NOUN > fantazija/NOUN
fantazijski/ADJ > fantastičan/ADJ
faraonov/ADJ > faraonov/ADJ
farma/NOUN > farma/NOUN
farmacevtski/ADJ > farmaceutski/ADJ
fasada/NOUN > fasada/NOUN
fascikel/NOUN > fascikl/NOUN
faut/NOUN > faut/NOUN
favorit/NOUN > favorit/NOUN
favorizirati/VERB > favorizirati/VERB
faz/NOUN > faza/NOUN
faza/NOUN > faza/NOUN
fašističen/ADJ > fašistički/ADJ
fašizem/NOUN > fašizam/NOUN
februar/NOUN > veljača/NOUN
federacija/NOUN > federacija/NOUN
federalen/ADJ > federalan/ADJ
fejst/NOUN > fest/NOUN
fenomen/NOUN > fenomen/NOUN
fenomenalen/ADJ > fenomenalan/ADJ
fenotipski/ADJ > fenotipski/ADJ
fer/NOUN > fer/NOUN
feri/NOUN > fer/NOUN
fest/NOUN > fest/NOUN
festival/NOUN > festival/NOUN
festivalski/ADJ > festivalski/ADJ
figura/NOUN > figura/NOUN
figurica/NOUN > figura/NOUN
fiksen/ADJ > fiksan/ADJ
filharmonija/NOUN > filharmonija/NOUN
film/NOUN > film/NOUN
filmski/ADJ > filmski/ADJ
filozof/NOUN > filozof/NOUN
filozofija/NOUN > filozofija/NOUN
filozofski/ADJ > filozofski/ADJ
filter/NOUN > filtar/NOUN (0.68)
filter/NOUN > filter/NOUN (0.32)
fin/ADJ > fin/ADJ
fina/NOUN > fina/NOUN
finale/NOUN > finale/NOUN
finalen/ADJ > finalan/ADJ
finalist/NOUN > finalist/NOUN
finance/NOUN > financija/NOUN (0.67)
finance/NOUN > financije/NOUN (0.33)
financiranje/NOUN > financiranje/NOUN
financirati/VERB > financirati/VERB
finančen/ADJ > financijski/ADJ
fino/ADV > fino/ADV
finski/ADJ > finski/ADJ
firma/NOUN > firma/NOUN
fiskalen/ADJ > fiskalan/ADJ
fizik/NOUN > fizičar/NOUN
fizika/NOUN > fizika/NOUN
fizikalen/ADJ > fizički/ADJ
fiziološki/ADJ > fiziološki/ADJ
fizičen/ADJ > fizički/ADJ
fjord/NOUN > fjord/NOUN
flaka/NOUN > flaka/NOUN
flakea/NOUN > flakea/NOUN
fleetwood/NOUN > fleetwood/NOUN
fleksibilen/ADJ > fleksibilan/ADJ
flora/NOUN > flora/NOUN (0.72)
flora/NOUN > fauna/NOUN (0.28)
flota/NOUN > flota/NOUN
fluka/NOUN > fluka/NOUN
fokus/NOUN > fokus/NOUN
folklor/NOUN > folklor/NOUN
folklora/NOUN > folklor/NOUN
folkloren/ADJ > folkloran/ADJ
folklorist/NOUN > folklor/NOUN
fond/NOUN > fond/NOUN
fontana/NOUN > fontana/NOUN
ford/NOUN > ford/NOUN
fordov/NOUN > ford/NOUN
forenzičen/ADJ > forenzički/ADJ
forma/NOUN > forma/NOUN
formacija/NOUN > formacija/NOUN
formalen/ADJ > formalan/ADJ
formalno/ADV > formalno/ADV
format/NOUN > format/NOUN
formula/NOUN > formula/NOUN
formulacija/NOUN > formulacija/NOUN
forum/NOUN > forum/NOUN
fosfor/NOUN > fosfor/NOUN
fosilen/ADJ > fosilan/ADJ
fotkati/VERB > fotkati/VERB
foto/NOUN > foto/NOUN
fotoaparat/NOUN > fotoaparat/NOUN
fotograf/NOUN > fotograf/NOUN
fotografija/NOUN > fotografija/NOUN
fotografiranje/NOUN > fotografiranje/NOUN
fotografirati/VERB > fotografirati/VERB
fotografski/ADJ > fotografski/ADJ
foton/NOUN > foton/NOUN
fotosfera/NOUN > fotosfera/NOUN
fotosinteza/NOUN > fotosinteza/NOUN
foursome/NOUN > sesija/NOUN
fragment/NOUN > fragment/NOUN
frakcija/NOUN > frakcija/NOUN
francoski/ADJ > francuski/ADJ
frank/NOUN > franka/NOUN
fraz/NOUN > fraza/NOUN
fraza/NOUN > fraza/NOUN
fregat/NOUN > fregat/NOUN
fregata/NOUN > fregata/NOUN
frekvenca/NOUN > frekvencija/NOUN
frizerski/ADJ > frizerski/ADJ
frizura/NOUN > frizura/NOUN
frka/NOUN > frka/NOUN
fronta/NOUN > fronta/NOUN
frontman/NOUN > frontman/NOUN
ful/ADV > ful/ADV
fundacija/NOUN > zaklada/NOUN
fundamentalizem/NOUN > fundamentalizam/NOUN
funk/NOUN > funk/NOUN
funkcija/NOUN > funkcija/NOUN
funkcionalen/ADJ > funkcionalan/ADJ
funkcionalnost/NOUN > funkcionalnost/NOUN
funkcionirati/VERB > funkcionirati/VERB
funt/NOUN > funta/NOUN
fuzijski/ADJ > fuzijski/ADJ
g/NOUN > g/NOUN
galaksija/NOUN > galaksija/NOUN
galeb/NOUN > galeb/NOUN
galerija/NOUN > galerija/NOUN
gama/NOUN > gama/NOUN
gang/NOUN > gang/NOUN
gangrena/NOUN > gangrena/NOUN
gangsterski/ADJ > gangsterski/ADJ
garancija/NOUN > garancija/NOUN
garaža/NOUN > garaža/NOUN
garda/NOUN > garda/NOUN
gardenia/NOUN > gardena/NOUN (0.54)
gardenia/NOUN > garda/NOUN (0.46)
garderoba/NOUN > garderoba/NOUN
gavda/NOUN > gad/NOUN
gaza/NOUN > gaza/NOUN
gađanje/NOUN > gađanje/NOUN
gaža/NOUN > gaža/NOUN
gbp/NOUN > gp/NOUN (0.58)
gbp/NOUN > funta/NOUN (0.42)
gdansk/ADJ > dan/ADJ
ge/NOUN > homoseksualac/NOUN
geegaw/NOUN > drangulij/NOUN
gel/NOUN > gel/NOUN
gen/NOUN > gen/NOUN
generacija/NOUN > generacija/NOUN
general/NOUN > general/NOUN
generalen/ADJ > generalan/ADJ (0.5)
generalen/ADJ > glavni/ADJ (0.37)
generalen/ADJ > državni/ADJ (0.12)
generalmajor/NOUN > general/NOUN
generator/NOUN > generator/NOUN
generiran/ADJ > generirati/ADJ
genetski/ADJ > genetski/ADJ
genialen/ADJ > genijalan/ADJ
genij/NOUN > genija/NOUN
geofizik/NOUN > geofizičar/NOUN
geografija/NOUN > geografija/NOUN
geografski/ADJ > geografski/ADJ
geološki/ADJ > geološki/ADJ
geslo/NOUN > geslo/NOUN
gestapo/NOUN > gesta/NOUN
ghz/NOUN > ghz/NOUN
gibanje/NOUN > pokret/NOUN
gibati/VERB > gibati/VERB
gibljiv/ADJ > gibljiv/ADJ
gigantski/ADJ > gigantski/ADJ
gimnastika/NOUN > gimnastika/NOUN
gimnazija/NOUN > gimnazija/NOUN
gimnazium/NOUN > gimnazija/NOUN
ginekolog/NOUN > ginekolog/NOUN
gk/NOUN > gk/NOUN
gladek/ADJ > glatak/ADJ
gladina/NOUN > površina/NOUN
gladko/ADV > glatko/ADV
glagol/NOUN > glagol/NOUN
glas/NOUN > glas/NOUN
glasba/NOUN > glazba/NOUN
glasben/ADJ > glazben/ADJ
glasbenica/NOUN > glazbenica/NOUN
glasbenik/NOUN > glazbenik/NOUN
glasbeno/ADV > glazbeno/ADV
glasen/ADJ > glasan/ADJ
glasgow/NOUN > glasgow/NOUN
glasiti/VERB > glasiti/VERB
glasnik/NOUN > glasnik/NOUN
glasno/ADV > glasno/ADV
glasovalen/ADJ > glasovan/ADJ (0.66)
glasovalen/ADJ > glasan/ADJ (0.34)
glasovanje/NOUN > glasovanje/NOUN (0.66)
glasovanje/NOUN > glasanje/NOUN (0.34)
glasovati/VERB > glasati/VERB
glasoven/ADJ > glasovan/ADJ (0.83)
glasoven/ADJ > glasan/ADJ (0.17)
glava/NOUN > glava/NOUN
glavat/ADJ > glavat/ADJ
glaven/ADJ > glavni/ADJ
glavica/NOUN > glavica/NOUN
glavnina/NOUN > glavnina/NOUN
gledalec/NOUN > gledatelj/NOUN
gledališče/NOUN > predstava/NOUN
gledan/ADJ > gledati/ADJ
gledanje/NOUN > gledanje/NOUN
gledano/ADV > gledano/ADV
gledanost/NOUN > gledanost/NOUN
gledati/VERB > gledati/VERB
glede/ADP > glede/ADP (0.43)
glede/ADP > oko/ADP (0.34)
glede/ADP > o/ADP (0.23)
gledišče/NOUN > gledište/NOUN
glenavica/NOUN > glavica/NOUN
gleženj/NOUN > gležanj/NOUN
glimepirid/NOUN > glimepirid/NOUN
glin/NOUN > glina/NOUN
glisiranje/NOUN > glisiranje/NOUN
glivica/NOUN > gljivica/NOUN
glivičen/ADJ > gljivičan/ADJ
globalen/ADJ > globalan/ADJ
globalizacija/NOUN > globalizacija/NOUN
globoko/ADV > duboko/ADV
glodavec/NOUN > glodavac/NOUN
gluh/ADJ > gluh/ADJ
gmota/NOUN > gost/NOUN (0.54)
gmota/NOUN > mota/NOUN (0.46)
gnev/NOUN > gnjev/NOUN
gneča/NOUN > gužva/NOUN
gobec/NOUN > ust/NOUN
godba/NOUN > orkestar/NOUN
godina/NOUN > godina/NOUN
gojenec/NOUN > gojenac/NOUN
gol/ADJ > gol/ADJ
gol/NOUN > gol/NOUN
gola/NOUN > gola/NOUN
golf/NOUN > golf/NOUN
golfist/NOUN > golf/NOUN
golobica/NOUN > golubica/NOUN
golčanje/NOUN > gutanje/NOUN
golša/NOUN > gol/NOUN (0.54)
golša/NOUN > gola/NOUN (0.46)
goniti/VERB > goniti/VERB
gora/NOUN > planina/NOUN (0.67)
gora/NOUN > gora/NOUN (0.33)
gore/ADV > gore/ADV
gorenje/NOUN > gorenje/NOUN
gorenjski/ADJ > gorski/ADJ
goriv/ADJ > goriv/ADJ
goriva/NOUN > gorivo/NOUN
gorivo/NOUN > gorivo/NOUN
gornji/ADJ > gornji/ADJ
gorski/ADJ > gorski/ADJ (0.61)
gorski/ADJ > brdski/ADJ (0.24)
gorski/ADJ > planinski/ADJ (0.15)
gosling/NOUN > gosling/NOUN
gospa/NOUN > gospa/NOUN (0.63)
gospa/NOUN > gosp/NOUN (0.37)
gospod/NOUN > gospod/NOUN (0.68)
gospod/NOUN > gospoda/NOUN (0.32)
gospodar/NOUN > gospodar/NOUN
gospodarski/ADJ > gospodarski/ADJ
gospodarstvenik/NOUN > gospodarstvenik/NOUN
gospodarstvo/NOUN > gospodarstvo/NOUN
gospodinja/NOUN > gospod/NOUN (0.5)
gospodinja/NOUN > gospoda/NOUN (0.31)
gospodinja/NOUN > gospodin/NOUN (0.18)
gospodinje/NOUN > gospod/NOUN (0.7)
gospodinje/NOUN > gospodin/NOUN (0.3)
gospodinjstvo/NOUN > kućanstvo/NOUN
gospodična/NOUN > gospodin/NOUN
gost/ADJ > gust/ADJ
gost/NOUN > gost/NOUN
gostilna/NOUN > gost/NOUN
gostinstvo/NOUN > djelatnost/NOUN
gostitelj/NOUN > domaćin/NOUN (0.77)
gostitelj/NOUN > voditelj/NOUN (0.23)
gostiteljica/NOUN > voditeljica/NOUN
gostiti/VERB > ugostiti/VERB
gostja/NOUN > gost/NOUN
gostoljubje/NOUN > ugostiteljstvo/NOUN (0.56)
gostoljubje/NOUN > gost/NOUN (0.44)
gostovanje/NOUN > gostovanje/NOUN
gostovati/VERB > gostovati/VERB
gostujoč/ADJ > gostujući/ADJ
gotov/ADJ > gotov/ADJ
gotovina/NOUN > gotovina/NOUN
gotovo/ADV > gotovo/ADV
government/NOUN > government/NOUN
govor/NOUN > govor/NOUN
govoren/ADJ > govoran/ADJ
govorica/NOUN > govor/NOUN (0.67)
govorica/NOUN > glasina/NOUN (0.33)
govorilen/ADJ > govoran/ADJ
govorilnica/NOUN > govornica/NOUN
govoriti/VERB > govoriti/VERB
govornik/NOUN > govornik/NOUN
gozd/NOUN > prašuma/NOUN
goščava/NOUN > gošća/NOUN
grabljenje/NOUN > uzimanje/NOUN
grad/NOUN > grad/NOUN
gradben/ADJ > građevinski/ADJ (0.82)
gradben/ADJ > strukturalan/ADJ (0.18)
graditi/VERB > graditi/VERB (0.82)
graditi/VERB > razvijati/VERB (0.18)
gradivo/NOUN > gradivo/NOUN
gradnja/NOUN > gradnja/NOUN (0.57)
gradnja/NOUN > izgradnja/NOUN (0.43)
grafika/NOUN > grafika/NOUN
grafikon/NOUN > grafikon/NOUN
grafit/NOUN > grafit/NOUN
grafitar/NOUN > grafit/NOUN
grafičen/ADJ > grafički/ADJ
gram/NOUN > gram/NOUN
gramiz/NOUN > gram/NOUN
granata/NOUN > granata/NOUN
grand/NOUN > grand/NOUN
granda/NOUN > granda/NOUN
grb/NOUN > grb/NOUN
grdo/ADV > gro/ADV
greben/NOUN > greben/NOUN
greh/NOUN > grijeh/NOUN
greha/NOUN > grijeh/NOUN
grešiti/VERB > griješiti/VERB
gripa/NOUN > gripa/NOUN
gristi/VERB > gristi/VERB
grlo/NOUN > grlo/NOUN (0.81)
grlo/NOUN > grlobolja/NOUN (0.19)
grm/NOUN > grm/NOUN
grmenje/NOUN > tutnjanje/NOUN
grmovje/NOUN > grmlje/NOUN
grob/NOUN > grob/NOUN
grobišče/NOUN > grobnica/NOUN
groblje/NOUN > groblje/NOUN
grobnica/NOUN > grobnica/NOUN
grobo/ADV > grubo/ADV
grobov/NOUN > grob/NOUN
groening/NOUN > groening/NOUN
grofica/NOUN > grof/NOUN
grozen/ADJ > grozan/ADJ (0.75)
grozen/ADJ > užasan/ADJ (0.25)
groziti/VERB > prijetiti/VERB
grozljiv/ADJ > strašan/ADJ
grozno/ADV > grozno/ADV
grožnja/NOUN > prijetnja/NOUN
grunge/NOUN > grunge/NOUN
grupa/NOUN > grupa/NOUN
grupiranje/NOUN > grupiranje/NOUN
gruzija/NOUN > gruzija/NOUN
gruzijka/NOUN > gruzija/NOUN
gruzijski/ADJ > gruzijski/ADJ
grški/ADJ > grčki/ADJ
gum/NOUN > gum/NOUN
guma/NOUN > guma/NOUN
gumb/NOUN > gumb/NOUN
guverner/NOUN > guverner/NOUN
gužva/NOUN > gužva/NOUN
h/NOUN > h/NOUN
ha/INTJ > ha/INTJ
haaški/ADJ > haaški/ADJ
habitat/NOUN > stanište/NOUN
haha/INTJ > haha/INTJ
hana/NOUN > hanama/NOUN
hangar/NOUN > hangar/NOUN
harmonija/NOUN > harmonija/NOUN
harmonika/NOUN > harmonika/NOUN
hebrejski/ADJ > hebrejski/ADJ
heeej/INTJ > hej/INTJ
hej/INTJ > hej/INTJ
heker/NOUN > haker/NOUN
hektar/NOUN > hektar/NOUN
helikopter/NOUN > helikopter/NOUN
hermetičen/ADJ > hermetičan/ADJ
heroin/NOUN > heroin/NOUN
heroj/NOUN > heroj/NOUN
heteroseksualen/ADJ > heteroseksualan/ADJ
hg/NOUN > hg/NOUN
hibriden/ADJ > hibridan/ADJ
hidroelektrarna/NOUN > hidroelektrana/NOUN
hierarhija/NOUN > hijerarhija/NOUN
highlight/NOUN > highlight/NOUN
higiena/NOUN > higijena/NOUN
himna/NOUN > himna/NOUN
hip/NOUN > hip/NOUN
hip-hop/NOUN > hip-hop/NOUN
hiperaktivnost/NOUN > hiperaktivnost/NOUN
hipoteka/NOUN > hipoteka/NOUN
hit/NOUN > hit/NOUN
hiter/ADJ > brzo/ADJ
hiter/NOUN > brz/NOUN
hitro/ADV > brzo/ADV
hitrost/NOUN > brzina/NOUN
hiša/NOUN > kuća/NOUN
hišen/ADJ > kućni/ADJ
hkrati/ADV > istovremeno/ADV
hladen/ADJ > hladan/ADJ
hladno/ADV > hladno/ADV
hladnokrvno/ADV > hladnokrvno/ADV
hlače/NOUN > hlača/NOUN
hm/INTJ > uh/INTJ
ho/ADP > ho/ADP
hod/NOUN > hod/NOUN
hoditi/VERB > hodati/VERB (0.69)
hoditi/VERB > hoditi/VERB (0.31)
hodnik/NOUN > hodnik/NOUN
hoja/NOUN > pješačenje/NOUN (0.54)
hoja/NOUN > transport/NOUN (0.46)
hokej/NOUN > hokej/NOUN
hokejist/NOUN > hokej/NOUN
holding/NOUN > Holding/NOUN
holivudski/ADJ > holivudski/ADJ
homeopatija/NOUN > homeopatija/NOUN
homogen/ADJ > homogen/ADJ
homoseksualnost/NOUN > homoseksualnost/NOUN
honda/NOUN > honda/NOUN
honorar/NOUN > honorar/NOUN
hop/NOUN > hop/NOUN
horizontalno/ADV > horizontalno/ADV
hormon/NOUN > hormona/NOUN (0.53)
hormon/NOUN > hormon/NOUN (0.47)
hormona/NOUN > hormona/NOUN (0.81)
hormona/NOUN > hormon/NOUN (0.19)
hormonalen/ADJ > hormonalan/ADJ
horoskop/NOUN > horoskop/NOUN
hospitaliziran/ADJ > hospitalizirati/ADJ
hot/NOUN > hot/NOUN
hotel/NOUN > hotel/NOUN
hotelski/ADJ > hotelski/ADJ
hoteti/VERB > željeti/VERB (0.47)
hoteti/VERB > protiviti/VERB (0.31)
hoteti/VERB > prijetiti/VERB (0.22)
hrabrost/NOUN > hrabrost/NOUN
hramba/NOUN > hrana/NOUN
hrana/NOUN > hrana/NOUN
hranila/NOUN > hrana/NOUN
hraniti/VERB > hraniti/VERB
hranjenje/NOUN > hranjenje/NOUN
hranljiv/ADJ > hranjiv/ADJ
hrast/NOUN > hrast/NOUN
hrbet/NOUN > leđa/NOUN
hrepenenje/NOUN > čežnja/NOUN
hribovit/ADJ > planinski/ADJ
hribovski/ADJ > brdski/ADJ
hrvatski/ADJ > hrvatski/ADJ
hud/ADJ > traumatski/ADJ
hudo/ADV > teško/ADV
huj/ADJ > zao/ADJ
humanističen/ADJ > humanistički/ADJ
humanitaren/ADJ > humanitaran/ADJ
humor/NOUN > humor/NOUN
humorist/NOUN > humor/NOUN
humorističen/ADJ > humorističan/ADJ
hvala/NOUN > hvala/NOUN
hvaležnost/NOUN > zahvalnost/NOUN
hvaliti/VERB > hvaliti/VERB
hz/NOUN > hz/NOUN
hčer/NOUN > kćer/NOUN
hči/NOUN > kćera/NOUN
i/CCONJ > i/CCONJ
ibr/NOUN > br/NOUN
ideal/NOUN > ideal/NOUN
idealen/ADJ > idealan/ADJ
idealno/ADV > idealno/ADV
ideja/NOUN > ideja/NOUN
identificiran/ADJ > identificirati/ADJ (0.59)
identificiran/ADJ > identificiran/ADJ (0.41)
identificirati/VERB > identificirati/VERB
identifikacija/NOUN > identifikacija/NOUN
identiteta/NOUN > identitet/NOUN (0.82)
identiteta/NOUN > identiteta/NOUN (0.18)
identičen/ADJ > identičan/ADJ
ideologija/NOUN > ideologija/NOUN
ideološki/ADJ > ideološki/ADJ
idiot/NOUN > idiot/NOUN
idiotski/ADJ > idiotski/ADJ
idol/NOUN > idol/NOUN
igla/NOUN > igla/NOUN
ignorirati/VERB > ignorirati/VERB
igra/NOUN > igra/NOUN
igralec/NOUN > igrač/NOUN
igralen/ADJ > igrani/ADJ (0.52)
igralen/ADJ > igran/ADJ (0.48)
igralka/NOUN > glumica/NOUN
igralnica/NOUN > kasin/NOUN (0.55)
igralnica/NOUN > kasina/NOUN (0.45)
igran/ADJ > igran/ADJ (0.63)
igran/ADJ > igrati/ADJ (0.37)
igranje/NOUN > igranje/NOUN
igrati/VERB > igrati/VERB
igrač/NOUN > igrač/NOUN
igračka/NOUN > igračka/NOUN
igrica/NOUN > igrica/NOUN
igrišče/NOUN > teren/NOUN
ij/CCONJ > i/CCONJ
ikona/NOUN > ikona/NOUN
ikonica/NOUN > ikonica/NOUN
ikonografija/NOUN > ikonografija/NOUN
ikonoklazem/NOUN > ikonoklazam/NOUN
ikra/NOUN > ika/NOUN
il/NOUN > il/NOUN
ilegalen/ADJ > ilegalan/ADJ
ilegalno/ADV > ilegalno/ADV
ilirski/ADJ > ilirski/ADJ
ilustracija/NOUN > ilustracija/NOUN
iluzija/NOUN > iluzija/NOUN
imaginaren/ADJ > imaginaran/ADJ
ime/NOUN > ime/NOUN
imenik/NOUN > imenik/NOUN
imenovan/ADJ > imenovati/ADJ
imenovanje/NOUN > imenovanje/NOUN (0.64)
imenovanje/NOUN > nominacija/NOUN (0.2)
imenovanje/NOUN > potvrđivanje/NOUN (0.16)
imenovati/VERB > nazivati/VERB (0.5)
imenovati/VERB > zvati/VERB (0.4)
imenovati/VERB > imenovati/VERB (0.1)
imeti/VERB > imati/VERB
imigracija/NOUN > imigracija/NOUN
imigracijski/ADJ > imigracijski/ADJ
imigrant/NOUN > imigrant/NOUN
imperativ/NOUN > imperativ/NOUN
imperializem/NOUN > imperijalizam/NOUN
imperij/NOUN > imperij/NOUN (0.6)
imperij/NOUN > carstvo/NOUN (0.4)
implementacija/NOUN > implementacija/NOUN
impresiven/ADJ > impresivan/ADJ
improvizacija/NOUN > improvizacija/NOUN
impulz/NOUN > impuls/NOUN
impulzivnost/NOUN > impulzivnost/NOUN
imun/ADJ > imunološki/ADJ (0.7)
imun/ADJ > imuan/ADJ (0.3)
imuniteta/NOUN > imunitet/NOUN
imunski/ADJ > imunološki/ADJ
in/CCONJ > i/CCONJ
inačica/NOUN > inačica/NOUN
incident/NOUN > incident/NOUN
incotel/NOUN > intel/NOUN
indeks/NOUN > indeks/NOUN
independenca/NOUN > independenca/NOUN
indiferentnost/NOUN > ravnodušnost/NOUN
indijanski/ADJ > indijanski/ADJ
indijski/ADJ > indijski/ADJ
indikator/NOUN > pokazatelj/NOUN
indirektno/ADV > indirektno/ADV
individualen/ADJ > individualan/ADJ
individualno/ADV > individualno/ADV
indonezijski/ADJ > indonezijski/ADJ
industrializacija/NOUN > industrijalizacija/NOUN
industrija/NOUN > industrija/NOUN
industrijski/ADJ > industrijski/ADJ
infarkt/NOUN > infarkt/NOUN
infekcija/NOUN > infekcija/NOUN
infekcijski/ADJ > zarazan/ADJ
infiltrirati/VERB > infiltrirati/VERB
inflacija/NOUN > inflacija/NOUN
inflacijski/ADJ > inflacijski/ADJ
influenca/NOUN > soj/NOUN
influenec/NOUN > influenc/NOUN
informacija/NOUN > informacija/NOUN
informacijski/ADJ > informacijski/ADJ
informatika/NOUN > informatika/NOUN
informativen/ADJ > informativan/ADJ
informatizacija/NOUN > informatizacija/NOUN
informiranje/NOUN > informiranje/NOUN
informirati/VERB > informirati/VERB
infrardeč/ADJ > infracrven/ADJ
infrastruktura/NOUN > infrastruktura/NOUN
infrastrukturen/ADJ > infrastrukturni/ADJ
ingram/NOUN > gram/NOUN
inherenten/ADJ > inherentan/ADJ
iniciativa/NOUN > inicijativa/NOUN
injekcija/NOUN > injekcija/NOUN
inkluziven/ADJ > inkluzivan/ADJ
inkubator/NOUN > inkubator/NOUN
inkvizicija/NOUN > inkvizicija/NOUN
inovacija/NOUN > inovacija/NOUN
inovacijski/ADJ > inovacijski/ADJ
inovativen/ADJ > inovativan/ADJ
inspiracija/NOUN > inspiracija/NOUN
instagram/NOUN > instagram/NOUN
instanca/NOUN > instanca/NOUN
instant/NOUN > instant/NOUN
instinkt/NOUN > instinkt/NOUN
institucija/NOUN > institucija/NOUN
institucionalen/ADJ > institucionalan/ADJ
institut/NOUN > institut/NOUN
instrument/NOUN > instrument/NOUN
instrumentalen/ADJ > instrumentalan/ADJ
instrumentarij/NOUN > instrumentarij/NOUN
instruments/NOUN > instrument/NOUN
integracija/NOUN > integracija/NOUN
integriran/ADJ > integrirati/ADJ (0.61)
integriran/ADJ > integriran/ADJ (0.39)
integrirano/ADV > integrirano/ADV
integrirati/VERB > integrirati/VERB
integriteta/NOUN > integritet/NOUN
intelektualec/NOUN > intelektualac/NOUN
intelektualen/ADJ > intelektualan/ADJ
inteligenca/NOUN > inteligencija/NOUN
inteligenten/ADJ > inteligentan/ADJ
intenziven/ADJ > intenzivan/ADJ
intenzivn/ADJ > intenzivan/ADJ (0.81)
intenzivn/ADJ > eskalirajući/ADJ (0.19)
intenzivno/ADV > intenzivno/ADV
intenzivnost/NOUN > intenzivnost/NOUN
interakcija/NOUN > interakcija/NOUN
interaktiven/ADJ > interaktivan/ADJ
interes/NOUN > interes/NOUN
internet/NOUN > internet/NOUN
interneten/ADJ > internetski/ADJ
interpretacija/NOUN > interpretacija/NOUN
interpretirati/VERB > interpretirati/VERB
interval/NOUN > interval/NOUN
intervencija/NOUN > intervencija/NOUN
intervenirati/VERB > intervenirati/VERB
interventen/ADJ > interventan/ADJ
intervju/NOUN > intervju/NOUN
intervjuja/NOUN > intervju/NOUN
intimen/ADJ > intiman/ADJ
intimno/ADV > intimno/ADV
intrahepatalen/ADJ > intrahepatičan/ADJ
intuicija/NOUN > intuicija/NOUN
invalid/NOUN > invalid/NOUN
invalida/NOUN > invalid/NOUN
invalidnost/NOUN > invalidnost/NOUN
invazija/NOUN > invazija/NOUN (0.82)
invazija/NOUN > napad/NOUN (0.18)
invaziven/ADJ > invazivan/ADJ
investicija/NOUN > investicija/NOUN
investicijski/ADJ > investicijski/ADJ
investiranje/NOUN > investiranje/NOUN
investirati/VERB > investirati/VERB
investitor/NOUN > investitor/NOUN
inšpekcija/NOUN > inspekcija/NOUN
inšpektor/NOUN > inspektor/NOUN
inšpektorat/NOUN > inspektorat/NOUN
inšpektorica/NOUN > inspektor/NOUN
inštitucija/NOUN > institucija/NOUN
inštitut/NOUN > institut/NOUN
inštruktor/NOUN > instruktor/NOUN
inštrument/NOUN > instrument/NOUN
inženir/NOUN > inženjer/NOUN
inženiring/NOUN > inženjering/NOUN
inženirstvo/NOUN > inženjering/NOUN
ion/NOUN > ion/NOUN
ip/NOUN > ip/NOUN
ipd/NOUN > ip/NOUN
iracionalen/ADJ > iracionalan/ADJ (0.79)
iracionalen/ADJ > racionalan/ADJ (0.21)
iranski/ADJ > iranski/ADJ
iraški/ADJ > irački/ADJ
ironija/NOUN > ironija/NOUN
ironičen/ADJ > ironičan/ADJ
ironično/ADV > ironično/ADV
irski/ADJ > irski/ADJ
iskanje/NOUN > otkrivanje/NOUN
iskati/VERB > iskoristiti/VERB (0.39)
iskati/VERB > pronalaziti/VERB (0.37)
iskati/VERB > tražiti/VERB (0.24)
iskra/NOUN > iskra/NOUN
iskren/ADJ > iskren/ADJ
iskreno/ADV > iskreno/ADV
iskrenost/NOUN > iskrenost/NOUN
islam/NOUN > islam/NOUN
islamističen/ADJ > islamistički/ADJ
islamski/ADJ > islamski/ADJ
islandski/ADJ > islandski/ADJ
ist/ADJ > isti/ADJ
istanbulski/ADJ > istanbulski/ADJ
istarski/ADJ > istarski/ADJ
isti/DET > isti/ADJ
isto/ADV > isto/ADV
istospolen/ADJ > istospolni/ADJ
istospoln/ADJ > istospolni/ADJ
istovetnost/NOUN > identitet/NOUN
istočasno/ADV > istovremeno/ADV
istrski/ADJ > istarski/ADJ
it/NOUN > it/NOUN
itak/NOUN > tak/NOUN
italijanski/ADJ > talijanski/ADJ
iti/VERB > biti/AUX
iveren/ADJ > vjeran/ADJ
iz/ADP > iz/ADP
izbira/NOUN > izbor/NOUN (0.46)
izbira/NOUN > odabir/NOUN (0.4)
izbira/NOUN > opcija/NOUN (0.14)
izbirati/VERB > odabrati/VERB (0.36)
izbirati/VERB > izboriti/VERB (0.34)
izbirati/VERB > izabirati/VERB (0.29)
izbiren/ADJ > izboran/ADJ
izbirnik/NOUN > izbornik/NOUN
izbirčen/ADJ > izboran/ADJ
izboljšan/ADJ > poboljšan/ADJ
izboljšanje/NOUN > poboljšanje/NOUN
izboljšati/VERB > poboljšati/VERB
izboljševanje/NOUN > poboljšavanje/NOUN
izboljševati/VERB > poboljšavati/VERB
izbor/NOUN > izbor/NOUN
izboriti/VERB > izboriti/VERB
izbran/ADJ > izabran/ADJ (0.59)
izbran/ADJ > izabrati/ADJ (0.41)
izbrati/VERB > izabrati/VERB (0.51)
izbrati/VERB > odabrati/VERB (0.35)
izbrati/VERB > imati/VERB (0.14)
izbrisan/ADJ > izbrisati/ADJ
izbrisati/VERB > izbrisati/VERB
izbrskati/VERB > izabrati/VERB
izbruh/NOUN > epidemija/NOUN (0.82)
izbruh/NOUN > izbijanje/NOUN (0.18)
izbruhniti/VERB > izbiti/VERB
izbuljen/ADJ > iskolačen/ADJ
izcedek/NOUN > iscjedak/NOUN
izdaja/NOUN > izdanje/NOUN (0.53)
izdaja/NOUN > izdaja/NOUN (0.47)
izdajanje/NOUN > izdavanje/NOUN
izdajati/VERB > izdavati/VERB
izdan/ADJ > izdati/ADJ (0.78)
izdan/ADJ > izdan/ADJ (0.22)
izdatek/NOUN > izdatak/NOUN
izdati/VERB > izdati/VERB
izdaviti/VERB > izdati/VERB (0.51)
izdaviti/VERB > izdavati/VERB (0.49)
izdelati/VERB > isprintati/VERB (0.65)
izdelati/VERB > napraviti/VERB (0.35)
izdelava/NOUN > izrada/NOUN (0.57)
izdelava/NOUN > sastavljanje/NOUN (0.43)
izdelek/NOUN > proizvod/NOUN
izdelovanje/NOUN > izrada/NOUN
izdelovati/VERB > izrađivati/VERB
izdihniti/VERB > izdisati/VERB
izdvajati/VERB > izdvajati/VERB
izenačen/ADJ > izjednačen/ADJ
izenačenje/NOUN > izjednačenje/NOUN
izenačevanje/NOUN > izjednačavanje/NOUN
izenačiti/VERB > izjednačiti/VERB
izginiti/VERB > nestati/VERB
izginotje/NOUN > nestanak/NOUN
izglasovati/VERB > izglasavati/VERB
izgled/NOUN > izgled/NOUN
izgledati/VERB > izgledati/VERB
izgnanstvo/NOUN > egzil/NOUN
izgnati/VERB > prognati/VERB
izgovarjati/VERB > izgovarati/VERB
izgovor/NOUN > izgovor/NOUN
izgovoriti/VERB > izgovoriti/VERB (0.72)
izgovoriti/VERB > izgovarati/VERB (0.28)
izgovorjava/NOUN > izgovor/NOUN
izgradnja/NOUN > izgradnja/NOUN
izgred/NOUN > izgred/NOUN (0.57)
izgred/NOUN > nemir/NOUN (0.43)
izguba/NOUN > gubitak/NOUN
izgubiti/VERB > izgubiti/VERB
izgubljati/VERB > udaljiti/VERB (0.64)
izgubljati/VERB > potrošiti/VERB (0.36)
izgubljen/ADJ > izgubljen/ADJ
izhajati/VERB > dolaziti/VERB
izhod/NOUN > ishod/NOUN (0.51)
izhod/NOUN > napuštanje/NOUN (0.49)
izigrati/VERB > poigrati/VERB (0.81)
izigrati/VERB > probiti/VERB (0.19)
izigravanje/NOUN > poigravanje/NOUN
iziti/VERB > izići/VERB (0.64)
iziti/VERB > ispati/VERB (0.36)
izjaloviti/VERB > izjaviti/VERB
izjava/NOUN > izjava/NOUN
izjaviti/VERB > izjaviti/VERB
izjavljati/VERB > izjavljivati/VERB
izjemen/ADJ > sjajan/ADJ (0.46)
izjemen/ADJ > izvanredan/ADJ (0.28)
izjemen/ADJ > besprijekoran/ADJ (0.25)
izjemno/ADV > nevjerojatno/ADV (0.53)
izjemno/ADV > vrlo/ADV (0.25)
izjemno/ADV > zajedno/ADV (0.22)
izkaz/NOUN > iskaz/NOUN
izkazan/ADJ > iskazati/ADJ (0.78)
izkazan/ADJ > iskazan/ADJ (0.22)
izkazati/VERB > pokazati/VERB (0.82)
izkazati/VERB > iskazati/VERB (0.18)
izkaznica/NOUN > iskaznica/NOUN
izkazovanje/NOUN > iskazivanje/NOUN (0.53)
izkazovanje/NOUN > pokazivanje/NOUN (0.47)
izkazovati/VERB > iskazivati/VERB (0.53)
izkazovati/VERB > pokazivati/VERB (0.47)
izklesan/ADJ > isklesati/ADJ
izklesati/VERB > isklesati/VERB
izključiti/VERB > isključiti/VERB
izključno/ADV > isključivo/ADV
izklopiti/VERB > poklopiti/VERB
izkopati/VERB > iskopati/VERB
izkopavati/VERB > iskopati/VERB
izkoristiti/VERB > iskoristiti/VERB
izkoriščanje/NOUN > iskorištavanje/NOUN
izkoriščati/VERB > iskorištavati/VERB
izkrcanje/NOUN > iskrcaj/NOUN
izkriviti/VERB > iskriviti/VERB (0.82)
izkriviti/VERB > pokrivati/VERB (0.18)
izkrivljati/VERB > iskrivljavati/VERB
izkrivljen/ADJ > iskrivljen/ADJ
izkusiti/VERB > iskusiti/VERB
izkustven/ADJ > iskustven/ADJ
izkušenost/NOUN > iskustvo/NOUN
izkušnja/NOUN > iskustvo/NOUN
izlet/NOUN > izlet/NOUN
izletniški/ADJ > rekreacijski/ADJ
izlivati/VERB > izlijevati/VERB
izločitev/NOUN > strikeout/NOUN
izločiti/VERB > izbaciti/VERB
izložba/NOUN > izložba/NOUN
izluščiti/VERB > izlučiti/VERB
izmakniti/VERB > izmaknuti/VERB
izmaličen/ADJ > osakatiti/ADJ
izmed/ADP > od/ADP
izmena/NOUN > izmjena/NOUN
izmenjati/VERB > izmjeniti/VERB (0.47)
izmenjati/VERB > izmijeniti/VERB (0.37)
izmenjati/VERB > razmijeniti/VERB (0.16)
izmenjava/NOUN > izmjena/NOUN
izmenjevati/VERB > izmjenjivati/VERB
izmisliti/VERB > izmišljati/VERB
izmišljen/ADJ > izmišljen/ADJ
izmišljevati/VERB > izmišljati/VERB
izmišljotina/NOUN > izmišljotina/NOUN
iznajdba/NOUN > izum/NOUN
izobesiti/VERB > objesiti/VERB
izobilje/NOUN > izobilje/NOUN (0.78)
izobilje/NOUN > obilje/NOUN (0.22)
izoblikovan/ADJ > oblikovati/ADJ
izoblikovati/VERB > oblikovati/VERB
izobrazba/NOUN > obraz/NOUN
izobraževanje/NOUN > obrazovanje/NOUN
izobčenec/NOUN > otpadnik/NOUN
izogibati/VERB > izbiti/VERB
izogniti/VERB > izbjeći/VERB (0.52)
izogniti/VERB > izbjegavati/VERB (0.26)
izogniti/VERB > iznijeti/VERB (0.22)
izolacija/NOUN > izolacija/NOUN
izolacijski/ADJ > izolacijski/ADJ
izoliran/ADJ > izolirati/ADJ (0.64)
izoliran/ADJ > izoliran/ADJ (0.36)
izolirati/VERB > izolirati/VERB
izostanek/NOUN > izostanak/NOUN
izostati/VERB > izostati/VERB
izpad/NOUN > ispad/NOUN (0.54)
izpad/NOUN > ispadanje/NOUN (0.46)
izpadanje/NOUN > ispadanje/NOUN
izpadati/VERB > ispadati/VERB
izpasti/VERB > ispasti/VERB
izpis/NOUN > ispis/NOUN
izpisan/ADJ > ispisati/ADJ
izpisati/VERB > ispisati/VERB
izpisek/NOUN > ispis/NOUN
izpit/NOUN > ispit/NOUN
izpiten/ADJ > ispitan/ADJ
izplačan/ADJ > isplatiti/ADJ
izplačati/VERB > isplatiti/VERB
izplačevati/VERB > isplaćivati/VERB
izpod/ADP > ispod/ADP (0.82)
izpod/ADP > od/ADP (0.18)
izpodriniti/VERB > zamijeniti/VERB
izpolniti/VERB > ispuniti/VERB
izpolnjen/ADJ > ispunjen/ADJ
izpolnjevanje/NOUN > ispunjavanje/NOUN
izpolnjevati/VERB > ispunjavati/VERB
izposoja/NOUN > najam/NOUN
izpostaviti/VERB > ispostaviti/VERB
izpovedati/VERB > ispadati/VERB
izprazniti/VERB > isprazniti/VERB
izpred/ADP > ispred/ADP (0.56)
izpred/ADP > prije/ADP (0.44)
izpričevati/VERB > ispričavati/VERB
izpustiti/VERB > ispustiti/VERB
izraelski/ADJ > izraelski/ADJ
izraz/NOUN > izraz/NOUN
izrazit/ADJ > izraziti/ADJ
izraziti/VERB > izraziti/VERB
izrazito/ADV > izrazito/ADV
izračun/NOUN > izračun/NOUN
izračunan/ADJ > izračunati/ADJ
izračunati/VERB > izračunati/VERB
izračunavati/VERB > izračunati/VERB
izražanje/NOUN > izražavanje/NOUN
izražati/VERB > izražavati/VERB
izražen/ADJ > izražen/ADJ (0.54)
izražen/ADJ > izražiti/ADJ (0.46)
izredno/ADV > iznimno/ADV
izrezati/VERB > izrezati/VERB
izrezovati/VERB > izrezati/VERB
izreči/VERB > izreći/VERB (0.83)
izreči/VERB > iznijeti/VERB (0.17)
izriniti/VERB > izbaciti/VERB
izročiti/VERB > izručiti/VERB
izseliti/VERB > iseliti/VERB
izsev/NOUN > luminoznost/NOUN
izsiliti/VERB > prisiliti/VERB
izslediti/VERB > proslijediti/VERB (0.54)
izslediti/VERB > slijediti/VERB (0.46)
izstavljati/VERB > postavljati/VERB (0.73)
izstavljati/VERB > stavljati/VERB (0.27)
izstavljen/ADJ > postavljen/ADJ
izstop/NOUN > povlačenje/NOUN (0.72)
izstop/NOUN > izlazak/NOUN (0.28)
izstopati/VERB > isticati/VERB
izstopiti/VERB > izaći/VERB (0.49)
izstopiti/VERB > postupiti/VERB (0.33)
izstopiti/VERB > napustiti/VERB (0.17)
izstrelitev/NOUN > lansiranje/NOUN
izsušen/ADJ > sušan/ADJ
iztegniti/VERB > potegnuti/VERB
izteči/VERB > isteći/VERB
iztisniti/VERB > istiskivati/VERB
iztrgati/VERB > preoteti/VERB
iztržiti/VERB > povesti/VERB
izum/NOUN > izum/NOUN
izumitelj/NOUN > izumitelj/NOUN
izumiti/VERB > izumiti/VERB
izumreti/VERB > izumrijeti/VERB
izuriti/VERB > svladati/VERB
izučiti/VERB > poučiti/VERB
izvajanje/NOUN > započinjanje/NOUN (0.38)
izvajanje/NOUN > vršenje/NOUN (0.33)
izvajanje/NOUN > proširenje/NOUN (0.29)
izvajati/VERB > provoditi/VERB (0.69)
izvajati/VERB > odvijati/VERB (0.16)
izvajati/VERB > implementirati/VERB (0.15)
izvedati/VERB > saznati/VERB
izvedba/NOUN > izvedba/NOUN (0.56)
izvedba/NOUN > provedba/NOUN (0.44)
izvedben/ADJ > izvedben/ADJ
izven/ADP > izvan/ADP
izvesti/VERB > izvesti/VERB (0.61)
izvesti/VERB > provesti/VERB (0.24)
izvesti/VERB > saznati/VERB (0.14)
izvirati/VERB > izvirati/VERB
izviren/ADJ > originalan/ADJ (0.63)
izviren/ADJ > izvoran/ADJ (0.37)
izvirnik/NOUN > izvornik/NOUN
izvirno/ADV > izvorno/ADV
izvirski/ADJ > izvorski/ADJ
izvleček/NOUN > ekstrakt/NOUN
izvleči/VERB > dati/VERB
izvor/NOUN > izvor/NOUN
izvoren/ADJ > izvoran/ADJ
izvorno/ADV > izvorno/ADV
izvoz/NOUN > izvoz/NOUN
izvozen/ADJ > izvozan/ADJ
izvoziti/VERB > izvoziti/VERB
izvoznik/NOUN > izvoznik/NOUN
izvrsten/ADJ > izvrstan/ADJ
izvrstno/ADV > izvrsno/ADV
izvršen/ADJ > izvršan/ADJ
izvrševanje/NOUN > izvršavanje/NOUN
izvrševati/VERB > izvršavati/VERB
izvršiti/VERB > izvršiti/VERB
izvzetje/NOUN > izuzeće/NOUN
izziv/NOUN > izazov/NOUN
izzivalen/ADJ > izazovan/ADJ
izzvan/ADJ > pozvan/ADJ
izzvati/VERB > pozvati/VERB
izčrpanost/NOUN > iscrpljenost/NOUN
izžagati/VERB > izdati/VERB
izžvižgan/ADJ > izviždan/ADJ
ja/PRON > ja/PRON
jadralen/ADJ > paraglajderski/ADJ
jadranski/ADJ > jadranski/ADJ
jadro/NOUN > par/NOUN
jagoda/NOUN > jagoda/NOUN
jaguar/NOUN > jaguar/NOUN
jahač/NOUN > jahač/NOUN
jahta/NOUN > jahta/NOUN (0.81)
jahta/NOUN > jaht/NOUN (0.19)
jajce/NOUN > jaj/NOUN
jajčen/ADJ > jajan/ADJ
jajčnik/NOUN > jajnik/NOUN
jakna/NOUN > jakna/NOUN
jakost/NOUN > jakost/NOUN
jama/NOUN > jama/NOUN (0.63)
jama/NOUN > špilja/NOUN (0.21)
jama/NOUN > spilje/NOUN (0.16)
jamstvo/NOUN > jamstvo/NOUN
jamčiti/VERB > jamčiti/VERB
januar/NOUN > siječanj/NOUN
japonski/ADJ > japanski/ADJ
jasen/ADJ > jasan/ADJ
jasno/ADV > jasno/ADV
jastog/NOUN > jastog/NOUN (0.81)
jastog/NOUN > jastoz/NOUN (0.19)
javen/ADJ > javan/ADJ
javiti/VERB > javiti/VERB
javno/ADV > javno/ADV
javnost/NOUN > javnost/NOUN
javnozdravstven/ADJ > javan/ADJ
jaz/NOUN > jaz/NOUN
jaz/PRON > ja/PRON (0.8)
jaz/PRON > mi/PRON (0.2)
jazz/NOUN > jazz/NOUN
jačati/VERB > jačati/VERB
jebati/VERB > jebati/VERB
jebemti/VERB > jebati/VERB
jedan/NUM > jedan/NUM
jedilnica/NOUN > jedinica/NOUN
jedinščica/NOUN > jedinica/NOUN
jedro/NOUN > jezgra/NOUN
jedrski/ADJ > nuklearan/ADJ
jelša/NOUN > jela/NOUN (0.51)
jelša/NOUN > jel/NOUN (0.49)
jelše/NOUN > jel/NOUN (0.65)
jelše/NOUN > jela/NOUN (0.35)
jemanje/NOUN > imanje/NOUN
jemati/VERB > uzimati/VERB (0.54)
jemati/VERB > imati/VERB (0.46)
jesen/NOUN > jesen/NOUN
jeseni/ADV > jeseni/ADV
jesenski/ADJ > jesenski/ADJ
jesti/VERB > jesti/VERB
jetra/NOUN > jetra/NOUN
jevgenij/NOUN > genija/NOUN
jeza/NOUN > bijes/NOUN
jezdec/NOUN > jahač/NOUN
jezen/ADJ > bijesni/ADJ (0.6)
jezen/ADJ > ljut/ADJ (0.4)
jezero/NOUN > jezero/NOUN
jezik/NOUN > jezik/NOUN
jodid/NOUN > did/NOUN
joga/NOUN > joga/NOUN
jogurt/NOUN > jogurt/NOUN
jogurtast/NOUN > jogurt/NOUN
jokati/VERB > plakati/VERB
joko/ADV > joko/ADV
judoist/NOUN > judaš/NOUN
jug/NOUN > jug/NOUN
jugoslovanski/ADJ > jugoslavenski/ADJ
jugovzhod/NOUN > jugoistok/NOUN
jugovzhoden/ADJ > jugoistočni/ADJ (0.5)
jugovzhoden/ADJ > jugoistočan/ADJ (0.5)
jugovzhodno/ADV > jugoistočno/ADV
jugozahod/NOUN > jugozapad/NOUN
jugozahoden/ADJ > jugozapadni/ADJ
jugozahodno/ADV > jugozapadno/ADV
juha/NOUN > juha/NOUN
julij/NOUN > srpanj/NOUN
junak/NOUN > junak/NOUN (0.77)
junak/NOUN > heroj/NOUN (0.23)
junakinja/NOUN > junak/NOUN
junaštvo/NOUN > hrabrost/NOUN
junij/NOUN > lipanj/NOUN
jutranji/ADJ > jutarnji/ADJ
jutri/ADV > sutra/ADV
jutrišnji/ADJ > jutarnji/ADJ
jutro/NOUN > jutro/NOUN
južen/ADJ > južan/ADJ
južno/ADV > južno/ADV
južnoafriški/ADJ > južnoafrički/ADJ
južnokorejski/ADJ > južnokorejski/ADJ
k/ADP > k/ADP
kabel/NOUN > kabel/NOUN
kabelski/ADJ > kabelski/ADJ
kabina/NOUN > kabina/NOUN
kabinet/NOUN > kabinet/NOUN
kabriolet/NOUN > kabriolet/NOUN
kad/ADV > kad/ADV
kadar/SCONJ > kada/SCONJ (0.64)
kadar/SCONJ > ikada/ADV (0.23)
kadar/SCONJ > kad/ADV (0.13)
kadi/ADV > kad/ADV
kadrovski/ADJ > kadrovski/ADJ
kaj/PRON > što/PRON
kajak/NOUN > kajak/NOUN
kajakaš/NOUN > kajak/NOUN
kajenje/NOUN > kajanje/NOUN
kak/DET > kakav/DET
kako/ADV > kako/SCONJ
kakor/SCONJ > kao/SCONJ
kakovost/NOUN > kvaliteta/NOUN
kakovosten/ADJ > kvalitetan/ADJ
kakršnekol/DET > kakav/DET
kalcij/NOUN > kalcij/NOUN
kalder/NOUN > kalder/NOUN
kalij/NOUN > kalij/NOUN
kalorija/NOUN > kalorija/NOUN
kalup/NOUN > kalup/NOUN
kalupa/NOUN > kalup/NOUN (0.64)
kalupa/NOUN > kalupa/NOUN (0.36)
kamen/ADJ > kamen/ADJ
kamen/NOUN > kamen/NOUN
kamenje/NOUN > kamenje/NOUN
kamera/NOUN > kamera/NOUN
kamion/NOUN > kamion/NOUN
kamp/NOUN > kamp/NOUN
kampa/NOUN > kamp/NOUN (0.75)
kampa/NOUN > kampa/NOUN (0.25)
kampanj/NOUN > kampanja/NOUN (0.68)
kampanj/NOUN > kampa/NOUN (0.32)
kampanja/NOUN > kampanja/NOUN
kampiranje/NOUN > kampiranje/NOUN
kampirati/VERB > kampirati/VERB
kampo/NOUN > kamp/NOUN (0.63)
kampo/NOUN > kampiranje/NOUN (0.37)
kanadski/ADJ > kanadski/ADJ
kanal/NOUN > kanal/NOUN
kanalizacija/NOUN > kanalizacija/NOUN
kancler/NOUN > kancelar/NOUN (0.74)
kancler/NOUN > kancelara/NOUN (0.26)
kanclerka/NOUN > kancelarka/NOUN
kandidat/NOUN > kandidat/NOUN
kandidatura/NOUN > kandidatura/NOUN
kandidiranje/NOUN > kandidiranje/NOUN
kandidirati/VERB > kandidirati/VERB
kanelon/NOUN > kanelon/NOUN
kanjon/NOUN > kanjon/NOUN
kanta/NOUN > kanta/NOUN
kanček/NOUN > dašak/NOUN
kaos/NOUN > kaos/NOUN
kaotičen/ADJ > kaotičan/ADJ
kap/NOUN > kap/NOUN
kapa/NOUN > kapa/NOUN
kapaciteta/NOUN > kapacitet/NOUN
kapela/NOUN > kapela/NOUN
kapetan/NOUN > kapetan/NOUN
kapetanka/NOUN > kapetanica/NOUN
kapetanov/ADJ > kapetanov/ADJ
kapica/NOUN > kapa/NOUN
kapilara/NOUN > kapilara/NOUN
kapital/NOUN > kapital/NOUN
kapitalističen/ADJ > kapitalistički/ADJ
kapitalizem/NOUN > kapitalizam/NOUN
kapljica/NOUN > kapljica/NOUN
kaprica/NOUN > kapa/NOUN
kapsula/NOUN > kapsula/NOUN
kar/ADV > dobro/ADV
kar/PRON > što/PRON
karakter/NOUN > karakter/NOUN
karakteristika/NOUN > karakteristika/NOUN
karantena/NOUN > karantena/NOUN
karat/NOUN > karat/NOUN (0.74)
karat/NOUN > karate/NOUN (0.26)
karate/NOUN > karat/NOUN (0.65)
karate/NOUN > karate/NOUN (0.35)
karavan/NOUN > karavan/NOUN
karavana/NOUN > karavan/NOUN
kardinal/NOUN > kardinal/NOUN
karibski/ADJ > karipski/ADJ
kariera/NOUN > karijera/NOUN
karikatura/NOUN > karikatura/NOUN
karikaturist/NOUN > karikaturist/NOUN
karikirati/VERB > karikirati/VERB
karizma/NOUN > karizma/NOUN
karizmatičen/ADJ > karizmatičan/ADJ
karneval/NOUN > karneval/NOUN
karoserija/NOUN > karoserija/NOUN
karta/NOUN > karta/NOUN
kartel/NOUN > kartel/NOUN
kartica/NOUN > kartica/NOUN
karton/NOUN > karton/NOUN
kasen/ADJ > kasan/ADJ
kasno/ADV > kasno/ADV
kaspijski/ADJ > kaspijski/ADJ
kat/NOUN > kat/NOUN
katalizator/NOUN > katalizator/NOUN
katalog/NOUN > katalog/NOUN
katalonija/NOUN > katalonija/NOUN
katalonski/ADJ > katalonski/ADJ
katarza/NOUN > katarza/NOUN
katastrofa/NOUN > katastrofa/NOUN
katastrofalen/ADJ > katastrofalan/ADJ
katastrofalno/ADV > katastrofalno/ADV
katastrofiranje/NOUN > katastrofa/NOUN
katedrala/NOUN > katedrala/NOUN
kategorija/NOUN > kategorija/NOUN
kateri/DET > koji/DET
katolik/NOUN > katolik/NOUN
katoliški/ADJ > katolički/ADJ
kava/NOUN > kava/NOUN
kavadark/NOUN > kavadarkov/NOUN
kavanaughov/ADJ > kavanaughov/ADJ
kavarna/NOUN > kavana/NOUN (0.67)
kavarna/NOUN > kafić/NOUN (0.33)
kavbojka/NOUN > traperica/NOUN
kavč/NOUN > kauč/NOUN
kazati/VERB > pokazivati/VERB (0.42)
kazati/VERB > kazati/VERB (0.29)
kazati/VERB > pokazati/VERB (0.29)
kazenski/ADJ > kaznen/ADJ
kazinu/NOUN > kazino/NOUN
kača/NOUN > zmija/NOUN
kd/NOUN > kd/NOUN
kdaj/ADV > ikad/ADV (0.42)
kdaj/ADV > kada/ADV (0.33)
kdaj/ADV > kad/SCONJ (0.25)
kdo/PRON > tko/PRON
kemija/NOUN > kemija/NOUN
kemijski/ADJ > kemijski/ADJ
kemikalija/NOUN > kemikalija/NOUN
kemičen/ADJ > kemijski/ADJ
kepa/NOUN > kapa/NOUN
ker/SCONJ > jer/SCONJ
keramika/NOUN > keramika/NOUN
kg/NOUN > kg/NOUN
kgz/NOUN > kg/NOUN
kila/NOUN > kila/NOUN
kilogram/NOUN > kilogram/NOUN
kilometer/NOUN > kilometar/NOUN
kilovat/NOUN > kilovat/NOUN
kinematografija/NOUN > kinematografija/NOUN
kino/NOUN > kino/NOUN
kiosk/NOUN > kiosk/NOUN
kip/NOUN > kip/NOUN
kipa/NOUN > kip/NOUN
kipar/NOUN > kipar/NOUN
kirurg/NOUN > kirurg/NOUN
kirurgija/NOUN > kirurgija/NOUN
kirurški/ADJ > kirurški/ADJ
kisik/NOUN > kisik/NOUN
kislina/NOUN > kiselina/NOUN
kit/NOUN > kit/NOUN
kitajski/ADJ > kineski/ADJ
kitara/NOUN > kit/NOUN
kje/ADV > gdje/ADV
kjer/SCONJ > gdje/ADV
klada/NOUN > klada/NOUN
klanec/NOUN > guranje/NOUN
klasik/NOUN > klasik/NOUN
klasika/NOUN > klasika/NOUN
klasičen/ADJ > klasičan/ADJ
klati/VERB > klati/VERB
klavir/NOUN > klavir/NOUN
klavocin/NOUN > klavocin/NOUN
klavzula/NOUN > klauzula/NOUN
klet/NOUN > klet/NOUN
klic/NOUN > poziv/NOUN
klicati/VERB > klicati/VERB
klik/NOUN > klik/NOUN
klikniti/VERB > kliknuti/VERB
kliktivizem/NOUN > kliktivizam/NOUN
klimatski/ADJ > klimatski/ADJ
klin/NOUN > klin/NOUN
klinik/NOUN > kliničar/NOUN
klinika/NOUN > klinika/NOUN
kliničen/ADJ > klinički/ADJ
kljub/ADP > unatoč/ADP
kljukica/NOUN > kvačica/NOUN
kljun/NOUN > kljun/NOUN
ključ/NOUN > ključ/NOUN
ključen/ADJ > ključan/ADJ
klobuk/NOUN > šešir/NOUN
kloniti/VERB > kloniti/VERB
klor/NOUN > klor/NOUN
klorid/NOUN > klor/NOUN
klub/NOUN > klub/NOUN
klubski/ADJ > klupski/ADJ
km/NOUN > km/NOUN
kmalu/ADV > uskoro/ADV (0.48)
kmalu/ADV > brzo/ADV (0.34)
kmalu/ADV > ubrzo/ADV (0.18)
kmet/NOUN > farmer/NOUN (0.64)
kmet/NOUN > farmera/NOUN (0.36)
kmetica/NOUN > matica/NOUN
kmetija/NOUN > farma/NOUN
kmetijski/ADJ > poljoprivredni/ADJ
kmetijstvo/NOUN > poljoprivreda/NOUN
knez/NOUN > knez/NOUN
knjiga/NOUN > knjiga/NOUN
književen/ADJ > književan/ADJ
književnost/NOUN > književnost/NOUN
knjižnica/NOUN > knjižnica/NOUN
ko/SCONJ > kada/ADV (0.35)
ko/SCONJ > kad/SCONJ (0.34)
ko/SCONJ > što/SCONJ (0.31)
koalicija/NOUN > koalicija/NOUN
koalicijski/ADJ > koalicijski/ADJ
kocka/NOUN > kocka/NOUN
kockanje/NOUN > kockanje/NOUN
kod/ADP > kod/ADP
kodeks/NOUN > kodeks/NOUN
kodiran/ADJ > kodirati/ADJ
koeficient/NOUN > koeficijent/NOUN
kofein/NOUN > kofein/NOUN
kog/DET > ki/DET
koga/DET > koga/DET
kognitiven/ADJ > kognitivan/ADJ
koji/DET > koji/DET
kokain/NOUN > kokain/NOUN
kokod/NOUN > kokoda/NOUN
kokoš/NOUN > kokoš/NOUN
koktejl/NOUN > koktel/NOUN
kol/NOUN > kol/NOUN
kolač/NOUN > kolač/NOUN
koledar/NOUN > kalendar/NOUN
koledarski/ADJ > kalendarski/ADJ
kolega/NOUN > kolega/NOUN
kolegica/NOUN > kolegica/NOUN
kolegij/NOUN > kolegij/NOUN
kolekcija/NOUN > kolekcija/NOUN
kolektiv/NOUN > kolektiv/NOUN
kolektiven/ADJ > kolektivan/ADJ
koleno/NOUN > koljeno/NOUN
kolesar/NOUN > sudar/NOUN
kolesarjenje/NOUN > biciklizam/NOUN
kolesarski/ADJ > biciklistički/ADJ
kolika/NOUN > kolika/NOUN
koliko/DET > koliki/DET
kolikokrat/ADV > koliko/ADV
kolikor/SCONJ > koliko/SCONJ (0.68)
kolikor/SCONJ > koliko/ADV (0.32)
količina/NOUN > količina/NOUN
kolkovina/NOUN > pristojba/NOUN
kolo/NOUN > kolo/NOUN
kolobar/NOUN > kolo/NOUN (0.67)
kolobar/NOUN > kolor/NOUN (0.33)
kolobarjenje/NOUN > usjev/NOUN (0.55)
kolobarjenje/NOUN > rotacija/NOUN (0.45)
kolona/NOUN > kolona/NOUN
kolonialen/ADJ > kolonijalan/ADJ
kolonija/NOUN > kolonija/NOUN
kolos/NOUN > kolos/NOUN
kolosej/NOUN > kolos/NOUN
kolumna/NOUN > kolumna/NOUN
koma/NOUN > koma/NOUN
komandos/NOUN > komanda/NOUN
komar/NOUN > komarac/NOUN
kombi/NOUN > kombi/NOUN
kombinacija/NOUN > kombinacija/NOUN
kombiniran/ADJ > kombinirati/ADJ
kombiniranje/NOUN > kombiniranje/NOUN
kombinirati/VERB > kombinirati/VERB
komedija/NOUN > komedija/NOUN
komemoracija/NOUN > komemoracija/NOUN
komentar/NOUN > komentar/NOUN
komentator/NOUN > komentator/NOUN
komentiranje/NOUN > komentiranje/NOUN
komentirati/VERB > komentirati/VERB
komercialen/ADJ > komercijalan/ADJ
komercializacija/NOUN > komercijalizacija/NOUN
komet/NOUN > komet/NOUN
komik/NOUN > komičar/NOUN
komisija/NOUN > komisija/NOUN (0.81)
komisija/NOUN > odbor/NOUN (0.19)
komite/NOUN > odbor/NOUN
kompakten/ADJ > kompaktan/ADJ
kompas/NOUN > kompas/NOUN
kompatibilen/ADJ > kompatibilan/ADJ
kompetenca/NOUN > kompetencija/NOUN
kompleks/NOUN > kompleks/NOUN
kompleksen/ADJ > kompleksan/ADJ
kompleten/ADJ > kompletan/ADJ
komponenta/NOUN > komponenta/NOUN
kompozicija/NOUN > kompozicija/NOUN
kompromis/NOUN > kompromis/NOUN
komunalen/ADJ > komunalan/ADJ
komuniciranje/NOUN > komuniciranje/NOUN
komunicirati/VERB > komunicirati/VERB
komunikacija/NOUN > komunikacija/NOUN
komunikacijski/ADJ > komunikacijski/ADJ
komunist/NOUN > komunist/NOUN
komunističen/ADJ > komunistički/ADJ
komunizem/NOUN > komunizam/NOUN
koncentracija/NOUN > koncentracija/NOUN
koncept/NOUN > koncept/NOUN
koncern/NOUN > koncern/NOUN
koncert/NOUN > koncert/NOUN
koncerten/ADJ > koncertni/ADJ
koncesija/NOUN > koncesij/NOUN
koncesijski/ADJ > koncesijski/ADJ
kondenzat/NOUN > kondenzacija/NOUN
kondicija/NOUN > kondicija/NOUN
kondom/NOUN > kondom/NOUN
kondoma/ADV > kondoma/ADV
kondominija/NOUN > stan/NOUN
konec/ADP > krajem/ADP
konec/NOUN > kraj/NOUN
konfederacija/NOUN > konfederacija/NOUN
konferenca/NOUN > konferencija/NOUN
konflikt/NOUN > konflikt/NOUN
konfuzija/NOUN > konfuzija/NOUN
kongres/NOUN > kongres/NOUN
kongresen/ADJ > kongresni/ADJ
kongresnica/NOUN > zastupnica/NOUN
konj/NOUN > konj/NOUN
konjski/ADJ > konjski/ADJ
konkreten/ADJ > konkretan/ADJ
konkretno/ADV > konkretno/ADV
konkurenca/NOUN > konkurencija/NOUN
konkurent/NOUN > konkurent/NOUN
konkurenčen/ADJ > konkurentan/ADJ
konkurenčnost/NOUN > konkurentnost/NOUN
konkurirati/VERB > konkurirati/VERB
konoplja/NOUN > konop/NOUN
konservativec/NOUN > konzervativac/NOUN
konservativen/ADJ > konzervativan/ADJ
konservatorski/ADJ > konzervatorski/ADJ
konsolidacija/NOUN > konsolidacija/NOUN
konstant/NOUN > konstanta/NOUN
konstanten/ADJ > konstantan/ADJ
konstantno/ADV > konstantno/ADV
konstitutiven/ADJ > konstitutivan/ADJ
konstruirati/VERB > konstruirati/VERB
konstrukcija/NOUN > konstrukcija/NOUN
kontakt/NOUN > kontakt/NOUN
kontaktirati/VERB > kontaktirati/VERB
kontekst/NOUN > kontekst/NOUN
kontinent/NOUN > kontinent/NOUN
kontingent/NOUN > kontingent/NOUN
kontinuiran/ADJ > kontinuiran/ADJ
kontinuirano/ADV > kontinuirano/ADV
kontinuiteta/NOUN > kontinuitet/NOUN
kontinuum/NOUN > kontinuum/NOUN
kontra/NOUN > kontra/NOUN
kontracepcija/NOUN > kontracepcija/NOUN
kontracepcijski/ADJ > kontracepcijski/ADJ
kontrast/NOUN > kontrast/NOUN
kontrastno/ADV > kontrastno/ADV
kontrola/NOUN > kontrola/NOUN
kontrolen/ADJ > kontrolan/ADJ
kontrolirati/VERB > kontrolirati/VERB
kontrolor/NOUN > kontrolor/NOUN
kontroverzen/ADJ > kontroverzan/ADJ
konvencija/NOUN > konvencija/NOUN
konvencionalen/ADJ > konvencionalan/ADJ
konzerva/NOUN > konzerva/NOUN
konzervativec/NOUN > konzervativac/NOUN
konzervativen/ADJ > konzervativan/ADJ
konzola/NOUN > konzola/NOUN
konzorcij/NOUN > konzorcij/NOUN
konzulat/NOUN > konzulat/NOUN
končan/ADJ > konačan/ADJ
končanje/NOUN > kraj/NOUN
končati/VERB > završiti/VERB
končen/ADJ > konačan/ADJ
končnica/NOUN > konačnica/NOUN (0.65)
končnica/NOUN > doigravanje/NOUN (0.35)
končno/ADV > konačno/ADV
koordinacija/NOUN > koordinacija/NOUN
koordinator/NOUN > koordinator/NOUN
koordinirati/VERB > koordinirati/VERB
kopanje/NOUN > kupanje/NOUN
kopati/VERB > kopati/VERB (0.76)
kopati/VERB > kupiti/VERB (0.24)
kopija/NOUN > kopija/NOUN
kopiranje/NOUN > kopiranje/NOUN
kopirati/VERB > kopirati/VERB
kopno/NOUN > kopno/NOUN
koprodukcija/NOUN > koprodukcija/NOUN
korajža/NOUN > kora/NOUN
korak/NOUN > korak/NOUN
korejski/ADJ > korejski/ADJ
korekcija/NOUN > korekcija/NOUN
korekten/ADJ > korektan/ADJ
korektiven/ADJ > korektivan/ADJ
korektno/ADV > korektno/ADV
korenin/NOUN > korijen/NOUN
korenina/NOUN > korijen/NOUN
koreograf/NOUN > koreograf/NOUN
koreografija/NOUN > koreografija/NOUN
koridor/NOUN > koridor/NOUN
korist/NOUN > korist/NOUN
koristen/ADJ > koristan/ADJ
koristiti/VERB > koristiti/VERB
koristno/ADV > korisno/ADV
koristnost/NOUN > korisnost/NOUN
korito/NOUN > korito/NOUN
koriščenje/NOUN > korištenje/NOUN
koromač/NOUN > koromač/NOUN
koronavirus/NOUN > koronavirus/NOUN
korpus/NOUN > korpus/NOUN
kortikosteroid/NOUN > kortikosteroid/NOUN
korupcija/NOUN > korupcija/NOUN
kos/NOUN > komad/NOUN (0.66)
kos/NOUN > primjerak/NOUN (0.34)
kosa/NOUN > kosa/NOUN
kosati/VERB > kositi/VERB
kosem/NOUN > kost/NOUN
kositi/VERB > kositi/VERB
kosovski/ADJ > kosovski/ADJ
kost/NOUN > kost/NOUN
kostim/NOUN > kostim/NOUN
kostumografija/NOUN > kostimografija/NOUN
kot/NOUN > kut/NOUN (0.75)
kot/NOUN > kuta/NOUN (0.25)
kot/SCONJ > kao/SCONJ
kotički/ADJ > kozmetički/ADJ
kovina/NOUN > metal/NOUN
kovinski/ADJ > metalan/ADJ
kozla/NOUN > kola/NOUN
kozmetika/NOUN > kozmetika/NOUN
kozmetičen/ADJ > kozmetički/ADJ
kozmologija/NOUN > kozmologija/NOUN
koš/NOUN > koš/NOUN
košarica/NOUN > košarica/NOUN
košarka/NOUN > košarka/NOUN
košarkar/NOUN > košarka/NOUN (0.7)
košarkar/NOUN > košarkaš/NOUN (0.3)
košarkarski/ADJ > košarkaški/ADJ
koščen/ADJ > koštan/ADJ
koža/NOUN > koža/NOUN
kožen/ADJ > kožni/ADJ
kožica/NOUN > kožica/NOUN
kraj/NOUN > mjesto/NOUN (0.56)
kraj/NOUN > kraj/NOUN (0.26)
kraj/NOUN > lokacija/NOUN (0.18)
kraja/NOUN > krađa/NOUN (0.63)
kraja/NOUN > kraj/NOUN (0.37)
krajec/NOUN > obod/NOUN
krajem/ADP > krajem/ADP
krak/NOUN > krak/NOUN
kralj/NOUN > kralj/NOUN
kraljestvo/NOUN > kraljevina/NOUN (0.67)
kraljestvo/NOUN > kraljevstvo/NOUN (0.33)
kraljev/ADJ > kraljevski/ADJ
kraljevina/NOUN > kraljevina/NOUN
kraljevski/ADJ > kraljevski/ADJ
kraljica/NOUN > kraljica/NOUN
kramljati/VERB > raspravljati/VERB
kranj/NOUN > kraj/NOUN
krasen/ADJ > krasan/ADJ
krasiti/VERB > krasiti/VERB
krasno/ADV > krasno/ADV
krasti/VERB > krasti/VERB
krat/ADV > put/ADV
kratek/ADJ > kratak/ADJ
krater/NOUN > krater/NOUN
kratica/NOUN > kratica/NOUN
kratiti/VERB > kratiti/VERB
kratko/ADV > kratko/ADV
kratkoročen/ADJ > kratkoročan/ADJ
kratkoročno/ADV > kratkoročno/ADV
kratkotrajen/ADJ > kratkotrajan/ADJ
krava/NOUN > krava/NOUN
kravjek/NOUN > kraj/NOUN
krdelo/NOUN > krda/NOUN
kreacija/NOUN > kreacija/NOUN
kreativen/ADJ > kreativan/ADJ
kreativnost/NOUN > kreativnost/NOUN
kreator/NOUN > kreator/NOUN
kredit/NOUN > kredit/NOUN
krediten/ADJ > kreditan/ADJ
kreditiranje/NOUN > kreditiranje/NOUN
kreiranje/NOUN > kreiranje/NOUN
krema/NOUN > krema/NOUN
kreniti/VERB > krenuti/VERB
krepiti/VERB > jačati/VERB (0.55)
krepiti/VERB > stvarati/VERB (0.45)
krepost/NOUN > krepost/NOUN
kreten/NOUN > kreten/NOUN
krhek/ADJ > krhak/ADJ
kri/NOUN > krv/NOUN
krik/NOUN > krik/NOUN (0.81)
krik/NOUN > uzvik/NOUN (0.19)
krilatica/NOUN > krilatica/NOUN
krilen/ADJ > krilan/ADJ (0.74)
krilen/ADJ > bočan/ADJ (0.26)
krilo/NOUN > krilo/NOUN
kriminal/NOUN > kriminal/NOUN
kriminalec/NOUN > kriminalac/NOUN
kriminalen/ADJ > kriminalan/ADJ
kriminalističen/ADJ > kriminalistički/ADJ
kristal/NOUN > kristal/NOUN (0.82)
kristal/NOUN > krist/NOUN (0.18)
kristalen/ADJ > kristalan/ADJ
kristjan/NOUN > krist/NOUN
kriterij/NOUN > kriterij/NOUN (0.83)
kriterij/NOUN > kriterija/NOUN (0.17)
kriti/VERB > kriti/VERB
kritik/NOUN > kritičar/NOUN
kritika/NOUN > kritika/NOUN (0.67)
kritika/NOUN > kritičar/NOUN (0.33)
kritiziran/ADJ > kritizirati/ADJ
kritizirati/VERB > kritizirati/VERB
kritičen/ADJ > kritičan/ADJ (0.59)
kritičen/ADJ > kritički/ADJ (0.41)
kritično/ADV > kritično/ADV
kritiški/ADJ > kritički/ADJ
kriv/ADJ > kriv/ADJ
krivda/NOUN > kriva/NOUN
krivec/NOUN > krivac/NOUN
krivica/NOUN > krivica/NOUN
kriza/NOUN > kriza/NOUN
krizen/ADJ > krizan/ADJ
kričati/VERB > vikati/VERB (0.75)
kričati/VERB > vicati/VERB (0.25)
kričeče/NOUN > riječ/NOUN
križ/NOUN > križ/NOUN
križanec/NOUN > križanac/NOUN
križanje/NOUN > križanje/NOUN
križarjenje/NOUN > krstarenje/NOUN
križec/NOUN > križ/NOUN
križišče/NOUN > raskršće/NOUN
krmariti/VERB > mariti/VERB
krmilo/NOUN > krilo/NOUN
krmiti/VERB > kriti/VERB
krog/NOUN > krug/NOUN
krogla/NOUN > kugla/NOUN
kroglica/NOUN > kuglica/NOUN
krompir/NOUN > krumpir/NOUN
kronika/NOUN > kronika/NOUN
kroničen/ADJ > kroničan/ADJ
kronološko/ADV > kronološki/ADV
krotkost/NOUN > krutost/NOUN
krov/NOUN > krov/NOUN
kroven/ADJ > krovni/ADJ
krošnja/NOUN > krošnja/NOUN
krožen/ADJ > kružan/ADJ
kroženje/NOUN > rotacija/NOUN
krožiti/VERB > kružiti/VERB
krpa/NOUN > krpa/NOUN
krstiti/VERB > krstiti/VERB
krtača/NOUN > kraća/NOUN
kruh/NOUN > kruh/NOUN
krut/ADJ > krut/ADJ
krutost/NOUN > krutost/NOUN
krvav/ADJ > krvav/ADJ
krven/ADJ > krvni/ADJ
krvoločen/ADJ > krvoločan/ADJ
krčenje/NOUN > skupljanje/NOUN (0.64)
krčenje/NOUN > krštenje/NOUN (0.36)
krčma/NOUN > krčma/NOUN
kršenje/NOUN > kršenje/NOUN
kršitev/NOUN > prekršaj/NOUN (0.54)
kršitev/NOUN > povreda/NOUN (0.46)
kršiti/VERB > kršiti/VERB (0.83)
kršiti/VERB > prekršiti/VERB (0.17)
krščanski/ADJ > kršćanski/ADJ
krščanstvo/NOUN > kršćanstvo/NOUN
kubičen/ADJ > kubični/ADJ
kuhan/ADJ > kuhati/ADJ
kuhanje/NOUN > kuhanje/NOUN
kuhar/NOUN > kuhar/NOUN
kuharica/NOUN > kuharica/NOUN
kuhati/VERB > kuhati/VERB
kuhinja/NOUN > kuhinja/NOUN
kuhinjski/ADJ > kuhinjski/ADJ
kukati/VERB > kukati/VERB
kulisa/NOUN > kulisa/NOUN
kult/NOUN > kult/NOUN
kulten/ADJ > kultan/ADJ
kultura/NOUN > kultura/NOUN
kulturen/ADJ > kulturan/ADJ
kulturno/ADV > kulturno/ADV
kuna/NOUN > kuna/NOUN
kup/NOUN > kupac/NOUN (0.83)
kup/NOUN > kup/NOUN (0.17)
kupec/NOUN > kupac/NOUN
kupiti/VERB > kupiti/VERB
kuponski/ADJ > kuponski/ADJ
kupovanje/NOUN > kupovanje/NOUN
kupovati/VERB > kupovati/VERB
kupček/NOUN > kupak/NOUN
kurac/NOUN > kurac/NOUN
kurec/NOUN > kurac/NOUN
kurikulum/NOUN > kurikulum/NOUN
kurčeva/NOUN > kura/NOUN
kurčieva/NOUN > kura/NOUN (0.58)
kurčieva/NOUN > kurva/NOUN (0.42)
kuščar/NOUN > gušter/NOUN
kvadrat/NOUN > kvadratić/NOUN
kvadratek/NOUN > kvadratić/NOUN
kvadraten/ADJ > kvadratni/ADJ
kvalificiran/ADJ > kvalificirati/ADJ
kvalifikacija/NOUN > kvalifikacija/NOUN
kvalifikacijski/ADJ > kvalifikacijski/ADJ
kvaliteta/NOUN > kvaliteta/NOUN
kvaliteten/ADJ > kvalitetan/ADJ
kvalitetno/ADV > kvalitetno/ADV
kvantitativen/ADJ > kvantitativan/ADJ
kvartet/NOUN > kvartet/NOUN
kviz/NOUN > kviz/NOUN
kvota/NOUN > kvota/NOUN
kw/NOUN > kw/NOUN
labirint/NOUN > labirint/NOUN
laboratorij/NOUN > laboratorij/NOUN
laboratorijski/ADJ > laboratorijski/ADJ
laburističen/ADJ > laburistički/ADJ
ladija/NOUN > brod/NOUN
ladja/NOUN > brod/NOUN
ladjedelnica/NOUN > brodograditelj/NOUN (0.53)
ladjedelnica/NOUN > brodogradilište/NOUN (0.47)
ladjica/NOUN > latica/NOUN
ladoški/ADJ > ladoški/ADJ
lady/NOUN > lady/NOUN
lagati/VERB > lagati/VERB
laguna/NOUN > laguna/NOUN
lahek/ADJ > lakši/ADJ
laik/NOUN > laik/NOUN
lajanje/NOUN > lajanje/NOUN
lajšanje/NOUN > lajanje/NOUN
lak/NOUN > lak/NOUN
lakaj/ADV > lako/ADV
lakaj/NOUN > lak/NOUN
lanen/ADJ > lanen/ADJ
lani/ADV > lani/ADV
lansiran/ADJ > lansirati/ADJ (0.57)
lansiran/ADJ > plasirati/ADJ (0.43)
lansirati/VERB > lansirati/VERB
lanski/ADJ > prošli/ADJ
laser/NOUN > laser/NOUN
laserski/ADJ > laserski/ADJ
lasišče/NOUN > vlasište/NOUN
last/NOUN > vlast/NOUN (0.81)
last/NOUN > vlasnik/NOUN (0.19)
lasten/ADJ > vlastit/ADJ
lastnic/NOUN > vlasnica/NOUN
lastnica/NOUN > vlasnica/NOUN
lastnik/NOUN > vlasnik/NOUN
lastnina/NOUN > vlasnik/NOUN
lastniški/ADJ > vlasnički/ADJ
lastništvo/NOUN > vlasništvo/NOUN
lastnost/NOUN > značajka/NOUN (0.53)
lastnost/NOUN > svojstvo/NOUN (0.25)
lastnost/NOUN > špilje/NOUN (0.22)
latino/ADJ > latino/ADJ
latinski/ADJ > latinski/ADJ
latinskoameriški/ADJ > latinski/ADJ
laufar/NOUN > lauf/NOUN
lazati/VERB > lagati/VERB
laški/ADJ > vlaški/ADJ
laž/NOUN > laž/NOUN
lažen/ADJ > lažan/ADJ
lažiti/VERB > lažiti/VERB
lažniv/ADJ > lažljiav/ADJ
le/PART > samo/ADV
lebdeti/VERB > lebdjeti/VERB
led/NOUN > led/NOUN
leden/ADJ > leden/ADJ
ledenik/NOUN > ledenjak/NOUN
ledvic/NOUN > led/NOUN
ledvica/NOUN > ljevica/NOUN
legalen/ADJ > legalan/ADJ
legalizacija/NOUN > legalizacija/NOUN
legalno/ADV > legalno/ADV
legend/NOUN > legenda/NOUN
legenda/NOUN > legenda/NOUN
legendaren/ADJ > legendaran/ADJ
legija/NOUN > legija/NOUN
legitimen/ADJ > legitiman/ADJ
lek/NOUN > lak/NOUN
lekarna/NOUN > ljekarna/NOUN
lekcija/NOUN > lekcija/NOUN
lenivec/NOUN > ljenjivac/NOUN
leopard/NOUN > leopard/NOUN
lep/ADJ > lijep/ADJ
lepilo/NOUN > ljepilo/NOUN
lepljiv/ADJ > ljepljiv/ADJ
lepot/NOUN > ljepota/NOUN
lepota/NOUN > ljepota/NOUN
lepoten/ADJ > kozmetički/ADJ
lepotica/NOUN > ljepotica/NOUN
lepš/ADJ > ljepši/ADJ
leska/NOUN > laska/NOUN
lesliejien/ADJ > leslien/ADJ
lesti/VERB > ljeti/VERB
lestvica/NOUN > ljestvica/NOUN
let/NOUN > let/NOUN
letajo/NOUN > let/NOUN
letalec/NOUN > pilot/NOUN
letališče/NOUN > aerodrom/NOUN
letalnik/NOUN > letjelica/NOUN
letalo/NOUN > zrakoplov/NOUN (0.44)
letalo/NOUN > avion/NOUN (0.41)
letalo/NOUN > letjelica/NOUN (0.15)
letalski/ADJ > zračan/ADJ (0.57)
letalski/ADJ > zrakoplovan/ADJ (0.43)
letanje/NOUN > letenje/NOUN
letati/VERB > letiti/VERB
letenje/NOUN > letenje/NOUN
leteti/VERB > letjeti/VERB
leteč/ADJ > leteći/ADJ
letina/NOUN > letak/NOUN (0.63)
letina/NOUN > prinos/NOUN (0.37)
letnica/NOUN > tridesetčetverogodišnjakinja/NOUN
letnik/NOUN > godina/NOUN
letno/ADV > ljetno/ADV
leto/NOUN > godina/NOUN
letovanje/NOUN > ljetovanje/NOUN
letovišče/NOUN > ljetovališto/NOUN (0.73)
letovišče/NOUN > količina/NOUN (0.27)
letošnji/ADJ > ovaj/DET (0.61)
letošnji/ADJ > ovogodišnji/ADJ (0.39)
lev/ADJ > lijevi/ADJ
lev/NOUN > lav/NOUN
levica/NOUN > ljevica/NOUN
levičarski/ADJ > ljevičarski/ADJ
levje/NOUN > lav/NOUN
levji/ADJ > lavlji/ADJ (0.64)
levji/ADJ > lijevi/ADJ (0.36)
levkemija/NOUN > leukemija/NOUN
levo/ADV > ulijevo/ADV (0.7)
levo/ADV > levo/ADV (0.3)
lezbijka/NOUN > lezbijka/NOUN
lezija/NOUN > lezija/NOUN
leča/NOUN > leća/NOUN (0.59)
leča/NOUN > leće/NOUN (0.41)
leči/VERB > leći/VERB
ležaj/NOUN > ležaj/NOUN
ležati/VERB > nalaziti/VERB (0.57)
ležati/VERB > ležati/VERB (0.43)
ležerno/ADV > ležerno/ADV
ležeč/ADJ > ležeći/ADJ
ležišče/NOUN > ležaj/NOUN
liberalen/ADJ > liberalan/ADJ
liberalizacija/NOUN > liberalizacija/NOUN
lice/NOUN > lice/NOUN
licenca/NOUN > licenca/NOUN
licenciran/ADJ > licencirati/ADJ
lig/NOUN > liga/NOUN
liga/NOUN > liga/NOUN
lik/NOUN > lik/NOUN
liker/NOUN > liker/NOUN
likoven/ADJ > likovni/ADJ (0.67)
likoven/ADJ > likovan/ADJ (0.33)
likovnost/NOUN > likovnost/NOUN
likvidacija/NOUN > likvidacija/NOUN
limuzina/NOUN > limuzina/NOUN
linija/NOUN > linija/NOUN
linijski/ADJ > linijski/ADJ
link/NOUN > link/NOUN
lipa/NOUN > lipa/NOUN
list/NOUN > list/NOUN
lista/NOUN > lista/NOUN
listina/NOUN > listina/NOUN
listič/NOUN > listić/NOUN
lističa/NOUN > listić/NOUN
listje/NOUN > list/NOUN
listka/NOUN > lista/NOUN
listnica/NOUN > lisnica/NOUN
liter/NOUN > litar/NOUN
literaren/ADJ > literaran/ADJ
literatura/NOUN > literatura/NOUN
litovski/ADJ > lovački/ADJ
liverpoolski/ADJ > liverpoolski/ADJ
lizbonski/ADJ > bonski/ADJ
ljub/ADJ > najdraži/ADJ
ljubezen/NOUN > ljubav/NOUN
ljubica/NOUN > ljubica/NOUN
ljubimec/NOUN > ljubimac/NOUN
ljubitelj/NOUN > ljubitelj/NOUN
ljubiteljica/NOUN > ljubiteljica/NOUN
ljubiti/VERB > ljubiti/VERB
ljubljanski/ADJ > ljubljanski/ADJ
ljubljenje/NOUN > ljubljenje/NOUN
ljubljenček/NOUN > ljubimac/NOUN
ljudski/ADJ > ljudski/ADJ
ljudsko/ADV > ljudsko/ADV
ljudstvo/NOUN > ljudstvo/NOUN
lobanja/NOUN > lubanja/NOUN
lobi/NOUN > lobi/NOUN
lobirati/VERB > lobirati/VERB
lobist/NOUN > lobi/NOUN
log/NOUN > log/NOUN
logika/NOUN > logika/NOUN
logistika/NOUN > logistika/NOUN
logičen/ADJ > logičan/ADJ (0.8)
logičen/ADJ > logički/ADJ (0.2)
logično/ADV > logično/ADV
logo/NOUN > logo/NOUN
logotip/NOUN > logotip/NOUN
lojalen/ADJ > lojalan/ADJ
lok/NOUN > luk/NOUN
lokacija/NOUN > lokacija/NOUN
lokal/NOUN > lokal/NOUN
lokalen/ADJ > lokalan/ADJ
lokalno/ADV > lokalno/ADV
lokomotiva/NOUN > lokomotiva/NOUN
londonski/ADJ > londonski/ADJ
lonec/NOUN > lonac/NOUN
lopar/NOUN > par/NOUN
lopatica/NOUN > lopatica/NOUN
lopatka/NOUN > lopatica/NOUN
lopov/NOUN > lopov/NOUN
lord/NOUN > lord/NOUN
losos/NOUN > losos/NOUN
lotevati/VERB > lutati/VERB
lotiti/VERB > osigurati/VERB
loto/NOUN > loto/NOUN
lov/NOUN > lova/NOUN (0.7)
lov/NOUN > lov/NOUN (0.3)
lovec/NOUN > lovac/NOUN
loviti/VERB > ostvariti/VERB
lovljenje/NOUN > ronjenje/NOUN
lovor/NOUN > lovor/NOUN
lovski/ADJ > lovački/ADJ
loža/NOUN > loža/NOUN
lubenica/NOUN > lubenica/NOUN
lucidno/ADV > lucidno/ADV
luka/NOUN > luka/NOUN
luknja/NOUN > rupa/NOUN
luknje/NOUN > luk/NOUN
luksemburški/ADJ > luksemburški/ADJ
luksuz/NOUN > luksuz/NOUN
luksuzen/ADJ > luksuzan/ADJ
luna/NOUN > mjesec/NOUN
lunaren/ADJ > lunaran/ADJ
lutka/NOUN > lutka/NOUN
lutkar/NOUN > lutka/NOUN
m/NOUN > m/NOUN
ma/INTJ > Ma/INTJ
ma/PART > ma/PART
mafija/NOUN > mafija/NOUN
magisterij/NOUN > magisterij/NOUN
magičen/ADJ > magičan/ADJ
maglev/NOUN > magla/NOUN
magnet/NOUN > magnet/NOUN
magneten/ADJ > magnetski/ADJ
mah/NOUN > mAh/NOUN
mahniti/VERB > mahnuti/VERB
mail/NOUN > mail/NOUN
mainstream/NOUN > mainstream/NOUN
maj/NOUN > svibanj/NOUN
majar/NOUN > maja/NOUN
majhen/ADJ > mali/ADJ
majica/NOUN > majica/NOUN
majoneza/NOUN > majoneza/NOUN
makadamski/ADJ > seoski/ADJ
makedonski/ADJ > makedonski/ADJ
maketa/NOUN > maketa/NOUN
makov/ADJ > makov/ADJ
makroekonomist/NOUN > makroekonomist/NOUN
makroekonomski/ADJ > makroekonomski/ADJ
maksimalen/ADJ > maksimalan/ADJ
maksimalno/ADV > maksimalno/ADV
maksimum/NOUN > maksimum/NOUN
malenkost/NOUN > malenost/NOUN
malha/NOUN > masa/NOUN
mali/ADJ > mali/ADJ
malokrat/ADV > malo/ADV
maloprodaja/NOUN > maloprodaja/NOUN
maloprodajen/ADJ > maloprodajan/ADJ (0.73)
maloprodajen/ADJ > maloprodajni/ADJ (0.27)
malček/NOUN > mačak/NOUN
mama/NOUN > mama/NOUN
mami/NOUN > mama/NOUN
mamica/NOUN > mamica/NOUN
mamin/ADJ > mamini/ADJ (0.52)
mamin/ADJ > mamin/ADJ (0.48)
man/ADJ > man/ADJ
mana/NOUN > mana/NOUN
management/NOUN > management/NOUN
manager/NOUN > manager/NOUN
mandat/NOUN > mandat/NOUN
mandatar/NOUN > mandat/NOUN
manekenka/NOUN > manekenka/NOUN
manekenska/NOUN > manekenka/NOUN
manever/NOUN > manevar/NOUN
mangr/NOUN > mangr/NOUN
manifest/NOUN > manifest/NOUN
manifesta/NOUN > manifest/NOUN
manifestacija/NOUN > manifestacija/NOUN
manipulacija/NOUN > manipulacija/NOUN
manipulator/NOUN > manipulator/NOUN
manipuliranje/NOUN > manipuliranje/NOUN
manipulirati/VERB > manipulirati/VERB
manira/NOUN > manira/NOUN
manj/DET > mali/ADJ
manjo/ADV > malo/ADV
manjvrednost/NOUN > inferiornost/NOUN
manjši/ADJ > manji/ADJ
manjšina/NOUN > mašina/NOUN (0.8)
manjšina/NOUN > manjina/NOUN (0.2)
manjšinski/ADJ > manjinski/ADJ
mapa/NOUN > mapa/NOUN
maraton/NOUN > maraton/NOUN
marec/NOUN > ožujak/NOUN
marelica/NOUN > marelica/NOUN
marginalen/ADJ > marginalan/ADJ
marihuana/NOUN > marihuana/NOUN
marina/NOUN > marina/NOUN
marissa/NOUN > masa/NOUN
marka/NOUN > marka/NOUN
marketing/NOUN > marketing/NOUN
marketinški/ADJ > marketinški/ADJ
marksizem/NOUN > marksizam/NOUN
marljiv/ADJ > marljiv/ADJ
marmelada/NOUN > marmelada/NOUN
maroški/ADJ > marokanski/ADJ
masa/NOUN > masa/NOUN
masaža/NOUN > masaža/NOUN
maserka/NOUN > maserka/NOUN
masiven/ADJ > masivan/ADJ
maska/NOUN > maska/NOUN
maskara/NOUN > maskara/NOUN
masoven/ADJ > masovan/ADJ
masovno/ADV > masovno/ADV
mast/NOUN > mast/NOUN
masten/ADJ > mastan/ADJ
master/NOUN > master/NOUN
matematik/NOUN > matematičar/NOUN
matematika/NOUN > matematika/NOUN
matematičen/ADJ > matematički/ADJ
materen/ADJ > materinji/ADJ
material/NOUN > materijal/NOUN
materialen/ADJ > materijalan/ADJ
materialno/ADV > materijalno/ADV
materija/NOUN > materija/NOUN
materin/ADJ > materinji/ADJ
maternica/NOUN > maternica/NOUN
mati/NOUN > majka/NOUN (0.79)
mati/NOUN > mati/NOUN (0.21)
matica/NOUN > matica/NOUN
matičen/ADJ > matičan/ADJ
matura/NOUN > matura/NOUN
maturant/NOUN > maturant/NOUN
maček/NOUN > mačak/NOUN (0.83)
maček/NOUN > maček/NOUN (0.17)
mačeta/NOUN > mačeta/NOUN
mačističen/ADJ > raširen/ADJ
mačji/ADJ > mačji/ADJ
mačka/NOUN > mačka/NOUN
mašinerija/NOUN > mašinerija/NOUN
maškara/NOUN > maskara/NOUN
maščevanje/NOUN > odmazda/NOUN
maščoba/NOUN > mašta/NOUN
mbit/NOUN > mbit/NOUN
med/ADP > između/ADP (0.63)
med/ADP > tijekom/ADP (0.37)
med/NOUN > med/NOUN
medalja/NOUN > medalja/NOUN
medicina/NOUN > medicina/NOUN
medicinka/NOUN > medicina/NOUN
medicinski/ADJ > medicinski/ADJ
medij/NOUN > medij/NOUN
medijski/ADJ > medijski/ADJ
meditacija/NOUN > meditacija/NOUN
mediteranski/ADJ > mediteranski/ADJ
medkrajeven/ADJ > međuokružan/ADJ
medleten/ADJ > godišnji/ADJ
medlo/NOUN > med/NOUN
mednaroden/ADJ > međunarodni/ADJ
medoseben/ADJ > interpersonalan/ADJ
medsebojen/ADJ > uzajaman/ADJ
medtem/ADV > dok/SCONJ
medved/NOUN > medvjed/NOUN
medvedek/NOUN > medvjed/NOUN
megla/NOUN > magla/NOUN
mehanik/NOUN > mehaničar/NOUN
mehanika/NOUN > mehanika/NOUN
mehanizem/NOUN > mehanizam/NOUN
mehaničen/ADJ > mehanički/ADJ
mehiški/ADJ > meksički/ADJ
meja/NOUN > granica/NOUN
mejen/ADJ > graničan/ADJ
mejina/NOUN > mina/NOUN
mejnik/NOUN > prekretnica/NOUN
melamin/NOUN > melamin/NOUN
melodija/NOUN > melodija/NOUN
membrana/NOUN > membrana/NOUN
menedžer/NOUN > menadžer/NOUN
menedžerski/ADJ > menadžerski/ADJ
menedžerstvo/NOUN > upravljanje/NOUN
menedžment/NOUN > menadžment/NOUN
meniti/VERB > smatrati/VERB (0.45)
meniti/VERB > misliti/VERB (0.32)
meniti/VERB > vjerovati/VERB (0.23)
menjava/NOUN > izmjena/NOUN
menstruacija/NOUN > menstruacija/NOUN
mentalen/ADJ > mentalan/ADJ
mentaliteta/NOUN > mentalitet/NOUN
mentor/NOUN > mentor/NOUN
mentorica/NOUN > mentorica/NOUN
menzo/NOUN > menza/NOUN
mera/NOUN > mjera/NOUN
merilnik/NOUN > mjerilo/NOUN (0.69)
merilnik/NOUN > kišomjer/NOUN (0.31)
merilo/NOUN > mjerilo/NOUN
meriti/VERB > mjeriti/VERB
merjenje/NOUN > mjerenje/NOUN
merljiv/ADJ > marljiv/ADJ
mesec/NOUN > mjesec/NOUN
mesen/ADJ > mjesni/ADJ (0.78)
mesen/ADJ > mesni/ADJ (0.22)
mesečen/ADJ > mjesečan/ADJ
mesečno/ADV > mjesečno/ADV
meso/NOUN > meso/NOUN
mesten/ADJ > gradski/ADJ
mesto/NOUN > mjesto/NOUN (0.62)
mesto/NOUN > grad/NOUN (0.38)
met/NOUN > met/NOUN
meta/NOUN > meta/NOUN
metabolizem/NOUN > metabolizam/NOUN
metafora/NOUN > metafora/NOUN
metaforika/NOUN > metafora/NOUN
metaforičen/ADJ > metaforički/ADJ
metal/NOUN > metal/NOUN
metalac/NOUN > metalac/NOUN
metalec/NOUN > metalac/NOUN
metalen/ADJ > metalan/ADJ
metati/VERB > igrati/VERB (0.48)
metati/VERB > bacati/VERB (0.29)
metati/VERB > zagrijavati/VERB (0.23)
meteoren/ADJ > meteoritski/ADJ
meteorit/NOUN > meteorit/NOUN
meter/NOUN > metar/NOUN
metlo/NOUN > met/NOUN
metoda/NOUN > metoda/NOUN
metodističen/ADJ > metodistički/ADJ
metodologija/NOUN > metodologija/NOUN
metodološki/ADJ > metodološki/ADJ
metroplus/NOUN > metroplus/NOUN
metropola/NOUN > metropola/NOUN
metropolit/NOUN > metropolit/NOUN
metropolitan/NOUN > metropolitan/NOUN
meč/NOUN > mač/NOUN
mečevalec/NOUN > mačevalac/NOUN
mešan/ADJ > mješovit/ADJ
mešanje/NOUN > miješanje/NOUN (0.81)
mešanje/NOUN > miksanje/NOUN (0.19)
mešati/VERB > miješati/VERB
mgl/NOUN > ml/NOUN
mhz/NOUN > mhz/NOUN
migracija/NOUN > migracija/NOUN
migracijski/ADJ > migracijski/ADJ
mikrob/NOUN > mikroba/NOUN
mikrobiologija/NOUN > mikrobiologija/NOUN
mikrofon/NOUN > mikrofon/NOUN
mikroorganizm/NOUN > mikroorganizam/NOUN
mikroskop/NOUN > mikroskop/NOUN
mikrovaloven/ADJ > mikrovalan/ADJ
mil/NOUN > mil/NOUN
milijarda/NOUN > milijarda/NOUN
milijarder/NOUN > milijarder/NOUN
milijon/NOUN > milijun/NOUN
milijonski/ADJ > milijunski/ADJ
milimeter/NOUN > milimetar/NOUN
milja/NOUN > milj/NOUN (0.51)
milja/NOUN > milja/NOUN (0.49)
milo/ADV > milo/ADV
milost/NOUN > milost/NOUN
miloševićev/ADJ > Miloševićev/ADJ
mimo/ADP > mimo/ADP (0.59)
mimo/ADP > pored/ADP (0.41)
min/NOUN > min/NOUN
mineral/NOUN > mineral/NOUN
mineralen/ADJ > mineralan/ADJ
mini/ADJ > mini/ADJ
mini/NOUN > min/NOUN
minibus/NOUN > autobus/NOUN
minimalen/ADJ > minimalan/ADJ
minimalizem/NOUN > minimalizam/NOUN
minimalno/ADV > minimalno/ADV
minimum/NOUN > minimum/NOUN
minirati/VERB > minirati/VERB
minister/NOUN > ministar/NOUN
ministrica/NOUN > ministrica/NOUN
ministrov/ADJ > ministrov/ADJ
ministrski/ADJ > ministarski/ADJ
ministrstvo/NOUN > ministarstvo/NOUN
minus/NOUN > minus/NOUN
minuta/NOUN > minuta/NOUN
minutesa/NOUN > minutes/NOUN
mir/NOUN > mir/NOUN
miren/ADJ > miran/ADJ
mirno/ADV > mirno/ADV
mirovanje/NOUN > mirovanje/NOUN
miroven/ADJ > mirovni/ADJ (0.79)
miroven/ADJ > mirovan/ADJ (0.21)
misel/NOUN > percepcija/NOUN
miselen/ADJ > mentalan/ADJ
misija/NOUN > misija/NOUN
misliti/VERB > misliti/VERB
miso/NOUN > mi/NOUN
miss/NOUN > miss/NOUN
misteriozen/ADJ > misteriozan/ADJ
mističen/ADJ > mističan/ADJ
mit/NOUN > mit/NOUN
mitski/ADJ > mitski/ADJ
mišljenje/NOUN > mišljenje/NOUN
ml/NOUN > ml/NOUN
mlad/ADJ > mlad/ADJ
mladenka/NOUN > mladenka/NOUN
mladica/NOUN > mladica/NOUN
mladič/NOUN > mladić/NOUN (0.82)
mladič/NOUN > mladunac/NOUN (0.18)
mladjen/ADJ > mlad/ADJ
mlado/ADV > mlado/ADV
mladost/NOUN > mladost/NOUN
mlahav/ADJ > pitom/ADJ
mlaj/ADJ > mlađ/ADJ (0.8)
mlaj/ADJ > mlađi/ADJ (0.2)
mlajši/ADJ > mlađi/ADJ
mlekarna/NOUN > mana/NOUN
mleko/NOUN > mlijeko/NOUN
mlečen/ADJ > mliječan/ADJ
mm/NOUN > mm/NOUN
mnenje/NOUN > mišljenje/NOUN
mnog/ADJ > mnogi/ADJ
mnog/DET > mnogi/ADJ
mnogi/ADJ > mnogi/ADJ
mnogo/ADV > mnogo/ADV
mnogo/DET > mnogo/DET
mnogokrat/ADV > mnogo/ADV
množica/NOUN > mnoštvo/NOUN (0.74)
množica/NOUN > gomila/NOUN (0.26)
mobil/NOUN > mobil/NOUN
mobilen/ADJ > mobilan/ADJ
mobilizirati/VERB > mobilizirati/VERB
mobitel/NOUN > mobitel/NOUN
mobitelov/NOUN > mobitel/NOUN
moda/NOUN > moda/NOUN
model/NOUN > model/NOUN
moden/ADJ > modni/ADJ
moder/ADJ > plav/ADJ (0.67)
moder/ADJ > vedar/ADJ (0.33)
moderator/NOUN > moderator/NOUN
moderen/ADJ > moderan/ADJ
modernizacija/NOUN > modernizacija/NOUN
moderno/ADV > moderno/ADV
modificiran/ADJ > modificirati/ADJ (0.6)
modificiran/ADJ > modificiran/ADJ (0.4)
modno/ADV > modno/ADV
modrc/NOUN > mod/NOUN
modri/NOUN > mod/NOUN (0.59)
modri/NOUN > moda/NOUN (0.41)
modrovati/VERB > modati/VERB (0.52)
modrovati/VERB > mudrovati/VERB (0.48)
modul/NOUN > modul/NOUN
modularnost/NOUN > modularnost/NOUN
mogoč/ADJ > moguć/ADJ
mogoče/ADV > moguće/ADV
moj/DET > moj/DET
mojem/PRON > mom/PRON
moka/NOUN > muka/NOUN
mokra/NOUN > mokra/NOUN
molekula/NOUN > molekula/NOUN
molekuti/VERB > molekuti/VERB
molitev/NOUN > molitva/NOUN
moliti/VERB > moliti/VERB
moment/NOUN > moment/NOUN
monarhija/NOUN > monarhija/NOUN
monetaren/ADJ > monetaran/ADJ
monitor/NOUN > monitor/NOUN
monoksid/NOUN > monoksid/NOUN
monolog/NOUN > monolog/NOUN
monomorfen/ADJ > monomorfan/ADJ
monopol/NOUN > monopol/NOUN
monopolist/NOUN > monopolist/NOUN
monoteističen/ADJ > monoteistički/ADJ
monotonija/NOUN > monotonija/NOUN
montaža/NOUN > montaža/NOUN
mora/NOUN > mora/NOUN
moralen/ADJ > moralan/ADJ
moralno/ADV > moralno/ADV
morati/VERB > morati/VERB (0.77)
morati/VERB > trebati/VERB (0.23)
morda/PART > možda/ADV
more/NOUN > more/NOUN (0.5)
more/NOUN > mora/NOUN (0.5)
morebiten/ADJ > moguć/ADJ
morfije/NOUN > morfij/NOUN
morje/NOUN > more/NOUN
mornar/NOUN > mornar/NOUN
mornarica/NOUN > mornarica/NOUN
mornarski/ADJ > mornarski/ADJ
morski/ADJ > morski/ADJ
most/NOUN > most/NOUN
mostišče/NOUN > mostobran/NOUN
motiti/VERB > mučiti/VERB
motiv/NOUN > motiv/NOUN
motivacija/NOUN > motivacija/NOUN
motivator/NOUN > motiv/NOUN
motiviran/ADJ > motivirati/ADJ (0.54)
motiviran/ADJ > motiviran/ADJ (0.46)
motiviranje/NOUN > motiviranje/NOUN
motivirati/VERB > motivirati/VERB
motnja/NOUN > poremećaj/NOUN (0.81)
motnja/NOUN > prekid/NOUN (0.19)
moto/NOUN > moto/NOUN
motor/NOUN > motor/NOUN
motoren/ADJ > motoran/ADJ
motorist/NOUN > motor/NOUN
mozaik/NOUN > mozaik/NOUN
mozeg/NOUN > mozg/NOUN
mozg/NOUN > mozg/NOUN
mozozavro/NOUN > mozasauro/NOUN
moč/NOUN > moć/NOUN
močen/ADJ > jak/ADJ (0.52)
močen/ADJ > snažan/ADJ (0.38)
močen/ADJ > visok/ADJ (0.11)
moči/VERB > moći/VERB
močn/ADJ > moćn/ADJ
močno/ADV > moćno/ADV (0.56)
močno/ADV > mučno/ADV (0.44)
mošeja/NOUN > džamija/NOUN
mošek/NOUN > muškarac/NOUN
moški/ADJ > muški/ADJ
moški/NOUN > muškarac/NOUN
moškost/NOUN > muževnost/NOUN
moštvo/NOUN > momčad/NOUN
mož/NOUN > muž/NOUN
možat/ADJ > muževan/ADJ
možen/ADJ > moguć/ADJ
možev/ADJ > mužev/ADJ
možgan/NOUN > mozg/NOUN
možgani/NOUN > mozak/NOUN (0.77)
možgani/NOUN > mozg/NOUN (0.23)
možganski/ADJ > moždan/ADJ
možnost/NOUN > mogućnost/NOUN (0.5)
možnost/NOUN > prilika/NOUN (0.25)
možnost/NOUN > opcija/NOUN (0.25)
mr/ADJ > mri/DET
mr/INTJ > mr/INTJ
mr/NOUN > mr/NOUN
mrak/NOUN > mrak/NOUN (0.77)
mrak/NOUN > sumrak/NOUN (0.23)
mraz/NOUN > mraz/NOUN
mračen/ADJ > mračan/ADJ
mreža/NOUN > mreža/NOUN
mrtev/ADJ > mrtv/ADJ (0.76)
mrtev/ADJ > mrtav/ADJ (0.24)
mrtvic/ADJ > mrtv/ADJ
mrvica/NOUN > mrvica/NOUN
muha/NOUN > muha/NOUN
muholovka/NOUN > muholovka/NOUN
muka/NOUN > muka/NOUN
multijet/NOUN > multijet/NOUN
multimedijski/ADJ > multimedijski/ADJ
multinacionalen/ADJ > multinacionalan/ADJ
multipel/ADJ > multipao/ADJ
mupetkom/NOUN > muppet/NOUN
murski/ADJ > murski/ADJ
musliman/NOUN > musliman/NOUN
muslimanski/ADJ > muslimanski/ADJ
mutirati/VERB > mutirati/VERB
muzej/NOUN > muzej/NOUN
muzejski/ADJ > muzejski/ADJ
muzika/NOUN > muzika/NOUN
mučen/ADJ > mučan/ADJ
mučenje/NOUN > mučenje/NOUN
mučiti/VERB > mučiti/VERB
mzt/NOUN > mt/NOUN
na/ADP > na/ADP
nabava/NOUN > nabava/NOUN
nabaviti/VERB > nabaviti/VERB
nabavljati/VERB > nabavljati/VERB
nabiranje/NOUN > nabiranje/NOUN
naboj/NOUN > naboj/NOUN
nabor/NOUN > niz/NOUN (0.68)
nabor/NOUN > raspon/NOUN (0.32)
nabrusiti/VERB > brusiti/VERB
nacija/NOUN > nacija/NOUN
nacionalen/ADJ > nacionalan/ADJ
nacionalističen/ADJ > nacionalistički/ADJ
nacionalnost/NOUN > nacionalnost/NOUN
nacist/NOUN > nacist/NOUN
nacizem/NOUN > nacizam/NOUN
nad/ADP > nad/ADP (0.75)
nad/ADP > iznad/ADP (0.25)
nadalje/ADV > nadalje/ADV (0.6)
nadalje/ADV > dalje/ADV (0.4)
nadaljevanje/NOUN > nastavak/NOUN (0.51)
nadaljevanje/NOUN > održavanje/NOUN (0.49)
nadaljevati/VERB > nastaviti/VERB
nadaljnji/ADJ > daljnji/ADJ
nadarjen/ADJ > nadaren/ADJ
nadarjenost/NOUN > nadarenost/NOUN
nadati/VERB > nadati/VERB (0.78)
nadati/VERB > nadal/VERB (0.22)
nadeja/NOUN > nada/NOUN
nadejati/VERB > nadati/VERB
nadeneti/VERB > staviti/VERB
nadeti/VERB > nadati/VERB (0.57)
nadeti/VERB > odjenuti/VERB (0.43)
nadgraditi/VERB > nagraditi/VERB (0.53)
nadgraditi/VERB > graditi/VERB (0.47)
nadgradnja/NOUN > nadogradnja/NOUN (0.6)
nadgradnja/NOUN > gradnja/NOUN (0.4)
nadgrajen/ADJ > nagrađen/ADJ
nadgrajevati/VERB > nagrađivati/VERB
nadlegovanje/NOUN > maltretiranje/NOUN
nadlegovati/VERB > maltretirati/VERB (0.5)
nadlegovati/VERB > uznemiravati/VERB (0.5)
nadležen/ADJ > nadležan/ADJ
nadoknaditi/VERB > nadoknaditi/VERB
nadomesten/ADJ > zamjenski/ADJ
nadomestiti/VERB > zamijeniti/VERB
nadstropje/NOUN > kat/NOUN
nadzirati/VERB > nadzirati/VERB
nadzor/NOUN > nadzor/NOUN (0.65)
nadzor/NOUN > kontrola/NOUN (0.35)
nadzoren/ADJ > nadziran/ADJ
nadzornik/NOUN > nadzornik/NOUN
nadzorovan/ADJ > nadziran/ADJ
nadzorovati/VERB > nadzirati/VERB
nafta/NOUN > nafta/NOUN
naften/ADJ > naftan/ADJ
naftovod/NOUN > naftovod/NOUN
nagajati/VERB > nagađati/VERB
nagib/NOUN > nagib/NOUN
nagibati/VERB > gibati/VERB
naglo/ADV > naglo/ADV
nagnati/VERB > nagnati/VERB
nagnjenost/NOUN > nepažnja/NOUN
nagon/NOUN > nagon/NOUN
nagovarjati/VERB > nagovarati/VERB
nagovor/NOUN > govor/NOUN
nagovoriti/VERB > nagovoriti/VERB (0.5)
nagovoriti/VERB > govoriti/VERB (0.32)
nagovoriti/VERB > nagovarati/VERB (0.19)
nagrada/NOUN > nagrada/NOUN
nagraden/ADJ > nagradni/ADJ (0.79)
nagraden/ADJ > nagraditi/ADJ (0.21)
nagraditi/VERB > nagraditi/VERB
nagrajen/ADJ > nagrađen/ADJ
nagrajevanje/NOUN > nagrađivanje/NOUN
nagrajevati/VERB > nagrađivati/VERB
nahajati/VERB > nalaziti/VERB
nahraniti/VERB > nahraniti/VERB
nahrbtnik/NOUN > ruksak/NOUN
nahruliti/VERB > nahrliti/VERB
naj/PART > da/SCONJ
naj/SCONJ > da/SCONJ
najaviti/VERB > najaviti/VERB
najbolj/ADV > mnogo/ADV
najdba/NOUN > nada/NOUN
najem/NOUN > najam/NOUN
najemanje/NOUN > imanje/NOUN
najemnik/NOUN > najamnik/NOUN
najemnina/NOUN > najamnina/NOUN (0.65)
najemnina/NOUN > najamnik/NOUN (0.21)
najemnina/NOUN > stanarina/NOUN (0.14)
naježiti/VERB > naježiti/VERB
najhitr/ADJ > brz/ADJ
najhujš/ADJ > najgoar/ADJ
najlepši/ADJ > ljepši/ADJ
najmanj/ADV > malo/ADV (0.74)
najmanj/ADV > barem/PART (0.26)
najmanjši/ADJ > najmanji/ADJ
najnov/ADJ > najnoviji/ADJ (0.58)
najnov/ADJ > nov/ADJ (0.42)
najprej/ADV > najprije/ADV (0.76)
najprej/ADV > prvo/ADV (0.24)
najslab/ADJ > slab/ADJ
najslabš/ADJ > slab/ADJ
najstarejš/ADJ > star/ADJ
najstnik/NOUN > tinejdžer/NOUN
najtežji/ADJ > teži/ADJ
najti/VERB > pronaći/VERB (0.66)
najti/VERB > naći/VERB (0.34)
najučinkovit/ADJ > učinkovit/ADJ
najvišji/ADJ > najviši/ADJ
najširok/ADJ > širok/ADJ
nakana/NOUN > nakana/NOUN
nakano/ADV > kano/ADV
nakazati/VERB > kazati/VERB
nakazovati/VERB > kazati/VERB
nakit/NOUN > nakit/NOUN
naklada/NOUN > naklada/NOUN
naključen/ADJ > ključan/ADJ
nakloniti/VERB > nakloniti/VERB
naklonjen/ADJ > nakloniti/ADJ (0.77)
naklonjen/ADJ > naklonjen/ADJ (0.23)
naknaden/ADJ > naknadan/ADJ (0.75)
naknaden/ADJ > naknadni/ADJ (0.25)
naknadno/ADV > naknadno/ADV
nakopati/VERB > nakupiti/VERB
nakopičiti/VERB > nakupiti/VERB
nakup/NOUN > kupnja/NOUN
nakupovalec/NOUN > kupac/NOUN
nakupovalen/ADJ > kupovan/ADJ
nakupovanje/NOUN > kupovanje/NOUN (0.6)
nakupovanje/NOUN > kupovina/NOUN (0.4)
nakupovati/VERB > kupovati/VERB
nalagati/VERB > nalagati/VERB (0.83)
nalagati/VERB > lagati/VERB (0.17)
nalepka/NOUN > naljepnica/NOUN
naleteti/VERB > naletjeti/VERB
nalezljiv/ADJ > zarazan/ADJ
nalog/NOUN > nalog/NOUN
naloga/NOUN > zadatak/NOUN
naložba/NOUN > ulaganje/NOUN
naložen/ADJ > naložiti/ADJ
naložiti/VERB > naložiti/VERB (0.73)
naložiti/VERB > prenijeti/VERB (0.27)
namakanje/NOUN > namakanje/NOUN
namazati/VERB > mazati/VERB
namen/NOUN > namjera/NOUN (0.46)
namen/NOUN > cilj/NOUN (0.38)
namen/NOUN > smisao/NOUN (0.16)
nameniti/VERB > namijeniti/VERB
namenjati/VERB > namijeniti/VERB
namenjen/ADJ > namijeniti/ADJ
namera/NOUN > namjera/NOUN
nameravati/VERB > namjeravati/VERB
namerno/ADV > namjerno/ADV
namestiti/VERB > namjestiti/VERB
namestnik/NOUN > zamjenik/NOUN
namesto/ADP > umjesto/ADP
namibijski/ADJ > namibijski/ADJ
namigniti/VERB > natuknuti/VERB
namočiti/VERB > očiti/VERB
nanašati/VERB > odnositi/VERB
nanesti/VERB > nanijeti/VERB
nanizati/VERB > nanizati/VERB
nanos/NOUN > nanos/NOUN
nanovo/ADV > nanovo/ADV (0.77)
nanovo/ADV > novo/ADV (0.23)
naokoli/ADV > naoko/ADV
naokrog/ADV > naoko/ADV
napad/NOUN > napad/NOUN
napadalec/NOUN > napadač/NOUN
napadalen/ADJ > loš/ADJ (0.52)
napadalen/ADJ > napadan/ADJ (0.48)
napadati/VERB > napadati/VERB
napajanje/NOUN > napajanje/NOUN
napaka/NOUN > deložacija/NOUN
napasti/VERB > napasti/VERB
napačen/ADJ > pogrešan/ADJ
napet/ADJ > napet/ADJ (0.79)
napet/ADJ > napeti/ADJ (0.21)
napetost/NOUN > napetost/NOUN
napis/NOUN > natpis/NOUN
napisan/ADJ > napisati/ADJ
napisati/VERB > napisati/VERB (0.82)
napisati/VERB > napuniti/VERB (0.18)
naplavina/NOUN > bujica/NOUN
napol/ADV > napol/ADV
napolniti/VERB > napuniti/VERB (0.56)
napolniti/VERB > puniti/VERB (0.3)
napolniti/VERB > popuniti/VERB (0.13)
napor/NOUN > napor/NOUN
naporen/ADJ > naporan/ADJ
napotek/NOUN > naputak/NOUN
napotitev/NOUN > raspoređivanje/NOUN (0.61)
napotitev/NOUN > angažiranje/NOUN (0.39)
napotiti/VERB > pristati/VERB
napoved/NOUN > deklaracija/NOUN (0.67)
napoved/NOUN > prognoza/NOUN (0.33)
napovedati/VERB > najaviti/VERB
napovedovati/VERB > predviđati/VERB
naprava/NOUN > uređaj/NOUN (0.59)
naprava/NOUN > naprava/NOUN (0.41)
napraviti/VERB > napraviti/VERB
napravljen/ADJ > napravljen/ADJ
napredek/NOUN > napredak/NOUN
napreden/ADJ > napredan/ADJ (0.8)
napreden/ADJ > progresivan/ADJ (0.2)
napredovanje/NOUN > napredovanje/NOUN
napredovati/VERB > napredovati/VERB (0.8)
napredovati/VERB > popeti/VERB (0.2)
naprej/ADV > daleko/ADV
naprezati/VERB > naprezati/VERB
naprimer/ADV > naprimjer/ADV
narasti/VERB > narasti/VERB
narava/NOUN > priroda/NOUN
naraven/ADJ > prirodan/ADJ
naravno/ADV > naravno/ADV
naravoslovje/NOUN > znanost/NOUN
naraščaj/NOUN > naraštaj/NOUN
naraščati/VERB > rasti/VERB
narediti/VERB > učiniti/VERB (0.44)
narediti/VERB > narediti/VERB (0.39)
narediti/VERB > napraviti/VERB (0.17)
narejen/ADJ > napraviti/ADJ
narezan/ADJ > narezati/ADJ
narezati/VERB > narezati/VERB
naribati/VERB > ribati/VERB
narod/NOUN > narod/NOUN
naroden/ADJ > nacionalan/ADJ (0.71)
naroden/ADJ > narodni/ADJ (0.29)
narodnost/NOUN > nacionalnost/NOUN
naročati/VERB > naručiti/VERB
naročilo/NOUN > narudžba/NOUN
naročiti/VERB > naručiti/VERB
nasedaj/ADV > nasada/ADV
naseliti/VERB > seliti/VERB
naselje/NOUN > naselje/NOUN (0.78)
naselje/NOUN > kampus/NOUN (0.22)
naseljevati/VERB > naseljavati/VERB
nasesti/VERB > nasjesti/VERB (0.67)
nasesti/VERB > sjesti/VERB (0.33)
nasilen/ADJ > nasilan/ADJ
nasilje/NOUN > nasilje/NOUN
nasilno/ADV > nasilno/ADV
nasip/NOUN > nasip/NOUN
naskakovati/VERB > skakati/VERB
naskok/NOUN > skok/NOUN
nasl/NOUN > naslov/NOUN
naslavljati/VERB > predstavljati/VERB
naslediti/VERB > naslijediti/VERB
naslednik/NOUN > nasljednik/NOUN
naslednji/ADJ > sljedeći/ADJ
naslonjalo/NOUN > naslon/NOUN
naslov/NOUN > naslov/NOUN
nasloven/ADJ > naslovni/ADJ
naslovnica/NOUN > naslovnica/NOUN
nasmeh/NOUN > osmjeh/NOUN
nasmejati/VERB > smjeti/VERB
nasproten/ADJ > suprotan/ADJ
nasprotje/NOUN > razlika/NOUN
nasprotnik/NOUN > protivnik/NOUN
nasprotno/ADV > suprotno/ADV
nasprotovati/VERB > protiviti/VERB (0.62)
nasprotovati/VERB > blokirati/VERB (0.38)
nasprotujoč/ADJ > sukobliti/ADJ
nastajanje/NOUN > nastojanje/NOUN
nastajati/VERB > nastajati/VERB
nastal/ADJ > nastao/ADJ
nastanek/NOUN > nastanak/NOUN
nastanitev/NOUN > smještaj/NOUN
nastaniti/VERB > nastati/VERB
nastanjen/ADJ > nastaniti/ADJ
nastati/VERB > nastati/VERB
nastavek/NOUN > nastavak/NOUN
nastavitev/NOUN > nastava/NOUN
nastaviti/VERB > nastaviti/VERB
nastavljanje/NOUN > stavljanje/NOUN
nastavljati/VERB > nastavljati/VERB
nastop/NOUN > nastup/NOUN
nastopajoč/ADJ > nastupajući/ADJ
nastopati/VERB > nastupiti/VERB
nastopiti/VERB > nastupiti/VERB (0.73)
nastopiti/VERB > nastupati/VERB (0.27)
nastrojen/ADJ > nastrojen/ADJ
nasvet/NOUN > savjet/NOUN
natakar/NOUN > konobar/NOUN
natanko/ADV > točno/ADV
natančen/ADJ > točn/ADJ (0.34)
natančen/ADJ > sofisticiran/ADJ (0.33)
natančen/ADJ > vjerodostojan/ADJ (0.33)
natančno/ADV > ozbiljno/ADV (0.51)
natančno/ADV > precizno/ADV (0.33)
natančno/ADV > točno/ADV (0.17)
natečaj/NOUN > tečaj/NOUN
nato/ADV > potom/ADV (0.4)
nato/ADV > zatim/ADV (0.33)
nato/ADV > tada/ADV (0.27)
natočiti/VERB > očiti/VERB
nauk/NOUN > nauka/NOUN (0.67)
nauk/NOUN > nauk/NOUN (0.33)
nauka/NOUN > nauka/NOUN
naučen/ADJ > naučiti/ADJ
naučiti/VERB > naučiti/VERB
navada/NOUN > navika/NOUN
navaden/ADJ > običan/ADJ (0.7)
navaden/ADJ > usputan/ADJ (0.3)
navaditi/VERB > vaditi/VERB
navajati/VERB > navoditi/VERB (0.64)
navajati/VERB > navesti/VERB (0.21)
navajati/VERB > navati/VERB (0.14)
navati/VERB > navati/VERB
navdajati/VERB > davati/VERB (0.79)
navdajati/VERB > navati/VERB (0.21)
navdiha/NOUN > nadahnuće/NOUN
navdušen/ADJ > oduševiti/ADJ (0.7)
navdušen/ADJ > impresionirati/ADJ (0.15)
navdušen/ADJ > uzbuditi/ADJ (0.15)
navdušenec/NOUN > ljubitelj/NOUN
navdušenje/NOUN > entuzijazam/NOUN
navedba/NOUN > navođenje/NOUN
naveden/ADJ > naveden/ADJ
navesti/VERB > navesti/VERB
naveza/NOUN > veza/NOUN
navezan/ADJ > vezan/ADJ
navezati/VERB > vezati/VERB (0.63)
navezati/VERB > referirati/VERB (0.37)
navezava/NOUN > veza/NOUN
navezovati/VERB > vezivati/VERB
navidezen/ADJ > virtualan/ADJ
navigacija/NOUN > navigacija/NOUN
navigacijski/ADJ > navigacijski/ADJ
navijati/VERB > navijati/VERB (0.8)
navijati/VERB > navati/VERB (0.2)
navijač/NOUN > navijač/NOUN (0.78)
navijač/NOUN > navijanje/NOUN (0.22)
navlažen/ADJ > vlažan/ADJ
navodilo/NOUN > navod/NOUN (0.65)
navodilo/NOUN > uputa/NOUN (0.35)
navoditi/VERB > navoditi/VERB
navojen/ADJ > vojan/ADJ
navpično/ADV > vertikalno/ADV
navratilova/NOUN > navrat/NOUN
navzoč/ADJ > nazoči/ADJ
navzočnost/NOUN > nazočnost/NOUN
naziv/NOUN > naziv/NOUN
naznaniti/VERB > najaviti/VERB (0.53)
naznaniti/VERB > nanijeti/VERB (0.47)
nazobčan/ADJ > nazočan/ADJ
nazor/NOUN > nazor/NOUN
načelnik/NOUN > načelnik/NOUN (0.61)
načelnik/NOUN > načelo/NOUN (0.39)
načelno/ADV > načelno/ADV
načelo/NOUN > načelo/NOUN
načenjanje/NOUN > načinjanje/NOUN
nači/VERB > naći/VERB
način/NOUN > način/NOUN
načrt/NOUN > plan/NOUN
načrtovan/ADJ > planirati/ADJ (0.75)
načrtovan/ADJ > planiran/ADJ (0.25)
načrtovanje/NOUN > planiranje/NOUN (0.77)
načrtovanje/NOUN > nacrt/NOUN (0.23)
načrtovati/VERB > planirati/VERB
naš/DET > naš/DET
našobiti/VERB > obiti/VERB
naštej/ADJ > naš/ADJ
naštet/ADJ > navesti/ADJ
našteti/VERB > nastati/VERB
naštevati/VERB > nastati/VERB
naštudirati/VERB > studirati/VERB
nbj/NOUN > nj/NOUN
ne/PART > ne/PART
neavtoriziran/ADJ > neautoriziran/ADJ
neb/NOUN > neba/NOUN
nebeški/ADJ > nebeski/ADJ
nebo/NOUN > nebo/NOUN
nedaven/ADJ > nedavan/ADJ
nedavno/ADV > nedavno/ADV
nedela/NOUN > nedjelo/NOUN
nedelja/NOUN > nedjelja/NOUN
nedeljski/ADJ > nedjeljni/ADJ
nedelo/NOUN > nedjelo/NOUN
nedelovanje/NOUN > nedjelovanje/NOUN
nedemokratičen/ADJ > nedemokratski/ADJ
nedogled/NOUN > nedogled/NOUN
nedolgo/ADV > nedugo/ADV
nedolžen/ADJ > nedužan/ADJ
nedolžno/ADV > nedužno/ADV
nedopusten/ADJ > odvratni/ADJ
nedostopen/ADJ > nedostupan/ADJ (0.81)
nedostopen/ADJ > nepostojeći/ADJ (0.19)
nedovoljen/ADJ > nedovoljan/ADJ (0.79)
nedovoljen/ADJ > nedozvoljen/ADJ (0.21)
nedvomno/ADV > nesumnjivo/ADV (0.62)
nedvomno/ADV > zasigurno/ADV (0.38)
nedvoumen/ADJ > nedvosmislen/ADJ
neenakost/NOUN > nejednakost/NOUN
neformalen/ADJ > neformalan/ADJ
negativen/ADJ > negativan/ADJ
negativno/ADV > negativno/ADV
nego/CCONJ > nego/CCONJ
negodovanje/NOUN > negodovanje/NOUN
nehati/VERB > prestati/VERB
nehoten/ADJ > nenamjeran/ADJ
nehvaležen/ADJ > nesretan/ADJ
neizbežen/ADJ > neizbježan/ADJ
neizbežno/ADV > neizbježno/ADV
neizbor/NOUN > opoziv/NOUN
neizkoriščen/ADJ > neiskorišten/ADJ
neizmeren/ADJ > neizmjeran/ADJ
neizmerno/ADV > neizmjerno/ADV
neizogiben/ADJ > neizbježan/ADJ
nejasen/ADJ > nejasan/ADJ
nejevera/NOUN > nevjera/NOUN
nejevolja/NOUN > nevolja/NOUN (0.58)
nejevolja/NOUN > nevolj/NOUN (0.27)
nejevolja/NOUN > nevolje/NOUN (0.15)
nek/ADJ > neki/ADJ (0.71)
nek/ADJ > neki/DET (0.29)
nek/DET > neki/DET
nekaj/DET > neki/DET
nekaj/PRON > nešto/PRON
nekajkrat/ADV > nekoliko/ADV
nekak/DET > nekakav/DET
nekako/ADV > nekako/ADV
nekakšen/DET > nekakav/DET
nekateri/DET > neki/DET
nekdanji/ADJ > bivši/ADJ (0.57)
nekdanji/ADJ > nekadašnji/ADJ (0.43)
nekdo/PRON > netko/PRON
neki/DET > neki/DET
neki/PART > nek/PART (0.63)
neki/PART > ne/PART (0.37)
neko/DET > neki/DET (0.58)
neko/DET > neka/DET (0.42)
nekog/DET > netko/PRON (0.83)
nekog/DET > neki/DET (0.17)
nekoliko/ADV > nekoliko/ADV (0.52)
nekoliko/ADV > donekle/ADV (0.29)
nekoliko/ADV > malo/ADV (0.19)
nekompetenten/ADJ > nekompetentan/ADJ
nekovinski/ADJ > nemetalan/ADJ
nelagoden/ADJ > nelagodan/ADJ
nelagodje/NOUN > nelagoda/NOUN
nelagodno/ADV > nelagodno/ADV
nelegalen/ADJ > nelegalan/ADJ
nelegitimen/ADJ > nelegitiman/ADJ
nem/ADJ > nijem/ADJ
nemarno/ADV > nemarno/ADV
nematerialen/ADJ > nematerijalan/ADJ
nemilost/NOUN > nemilost/NOUN
nemir/NOUN > nemir/NOUN
nemiren/ADJ > nemiran/ADJ
nemogoč/ADJ > nemogući/ADJ
nemogoče/ADV > nemoguće/ADV
nemoč/NOUN > nemoć/NOUN
nemočen/ADJ > bespomoćan/ADJ (0.6)
nemočen/ADJ > nemoćan/ADJ (0.4)
nemočno/ADV > nemoćno/ADV
nemški/ADJ > njemački/ADJ
nenaden/ADJ > bujičan/ADJ (0.58)
nenaden/ADJ > nenadan/ADJ (0.42)
nenadomestljiv/ADJ > nezamjenjiv/ADJ
nenavaden/ADJ > nenadan/ADJ (0.74)
nenavaden/ADJ > čudan/ADJ (0.26)
nenavadno/ADV > neuobičajeno/ADV
nenehen/ADJ > stalan/ADJ
nenormalen/ADJ > nenormalan/ADJ
neobičajen/ADJ > neuobičajen/ADJ
neobjavljen/ADJ > neobjavljen/ADJ
neodgovoren/ADJ > neodgovoran/ADJ
neodobravanje/NOUN > negodovanje/NOUN
neodvisen/ADJ > neovisan/ADJ
neodvisno/ADV > neovisno/ADV
neodvisnost/NOUN > neovisnost/NOUN
neomajen/ADJ > nepokolebljiv/ADJ
neomejen/ADJ > neograničen/ADJ
neopažen/ADJ > pritajen/ADJ
neoprijemljiv/ADJ > nematerijalan/ADJ
neorganiziran/ADJ > neorganiziran/ADJ
neoznačeen/ADJ > navesti/ADJ
neplačan/ADJ > neplaćen/ADJ
neplodnost/NOUN > neplodnost/NOUN
nepokreten/ADJ > nepokretan/ADJ
nepopoln/ADJ > nepotpun/ADJ
neposeljen/ADJ > nenaseliti/ADJ
neposreden/ADJ > neposredan/ADJ (0.64)
neposreden/ADJ > umrtvljen/ADJ (0.2)
neposreden/ADJ > izravan/ADJ (0.16)
neposredno/ADV > izravno/ADV (0.58)
neposredno/ADV > neposredno/ADV (0.42)
neposrednost/NOUN > neposrednost/NOUN
nepotreben/ADJ > nepotreban/ADJ
nepovezan/ADJ > nepovezan/ADJ
nepovraten/ADJ > nepovratan/ADJ
nepovratno/ADV > nepovratno/ADV
nepošten/ADJ > nepošten/ADJ
nepraktičen/ADJ > nepraktičan/ADJ
nepravi/ADJ > zao/ADJ
nepravilen/ADJ > nepravilan/ADJ
nepravilnost/NOUN > nepravilnost/NOUN
neprecenljiv/ADJ > neprocjenjiv/ADJ
nepredstavljiv/ADJ > nemjerljiv/ADJ
nepregleden/ADJ > nepregledan/ADJ
nepremagan/ADJ > neporažen/ADJ
nepremičnina/NOUN > nekretnina/NOUN
nepremišljeno/ADV > nikako/ADV
nepremoženjski/ADJ > moralan/ADJ
neprestan/ADJ > neprestan/ADJ
neprestano/ADV > neprestano/ADV (0.79)
neprestano/ADV > neprekidno/ADV (0.21)
nepretvorjeen/ADJ > nerealiziran/ADJ
nepridobiten/ADJ > neprofitan/ADJ
neprijaznost/NOUN > zloba/NOUN
neprijeten/ADJ > neugodan/ADJ
neprimeren/ADJ > neprikladan/ADJ (0.51)
neprimeren/ADJ > neprimjeren/ADJ (0.49)
neprimerno/ADV > neprimjereno/ADV
nepripravljen/ADJ > nepripremiti/ADJ
nepristranskost/NOUN > nepristranost/NOUN
neprofiten/ADJ > neprofitan/ADJ
nerad/NOUN > nerad/NOUN (0.67)
nerad/NOUN > nered/NOUN (0.33)
neranljiv/ADJ > nepobjediv/ADJ
nerazumen/ADJ > nerazuman/ADJ
nerazumevanje/NOUN > nerazumijevanje/NOUN
nerazumljiv/ADJ > nerazumljiv/ADJ
nerazumno/ADV > nerazumno/ADV
nerealen/ADJ > nerealan/ADJ
nerealno/ADV > nerealno/ADV
nered/NOUN > nered/NOUN (0.77)
nered/NOUN > nemir/NOUN (0.23)
neredko/ADV > nerijetko/ADV
neresničen/ADJ > pogrešan/ADJ
nerešen/ADJ > neriješen/ADJ
neroden/ADJ > otkaći/ADJ
nervoza/NOUN > nervoza/NOUN
nesebičen/ADJ > nesebičan/ADJ
nesigurnost/NOUN > nesigurnost/NOUN
neskladja/NOUN > nesklad/NOUN
neskladje/NOUN > nesklad/NOUN
neskončen/ADJ > beskrajan/ADJ
neskončno/ADV > beskrajno/ADV
nesmisel/NOUN > besmislica/NOUN
nesoglasje/NOUN > nesuglasje/NOUN (0.56)
nesoglasje/NOUN > neslaganje/NOUN (0.44)
nesorazmerje/NOUN > nesrazmjer/NOUN
nesporazum/NOUN > nesporazum/NOUN
nesposoben/ADJ > nesposoban/ADJ
nesposobnost/NOUN > nesposobnost/NOUN (0.82)
nesposobnost/NOUN > nemogućnost/NOUN (0.18)
nespoštovanje/NOUN > nepoštovanje/NOUN
nesprejemljiv/ADJ > neprihvatljiv/ADJ
nespreten/ADJ > nespretan/ADJ
nesramnost/NOUN > pokvarenost/NOUN
nesreča/NOUN > nesreća/NOUN (0.56)
nesreča/NOUN > katastrofa/NOUN (0.31)
nesreča/NOUN > sudar/NOUN (0.12)
nesrečen/ADJ > nesretan/ADJ
nestabilen/ADJ > nestabilan/ADJ
nestabilnost/NOUN > nestabilnost/NOUN
nestanoviten/ADJ > zahtjevan/ADJ
nestrankarski/ADJ > nestranački/ADJ
neto/ADJ > neto/ADJ
neto/ADV > neto/ADV
netopir/NOUN > šišmiš/NOUN
neugoden/ADJ > neugodan/ADJ
neugodje/NOUN > neugoda/NOUN
neumnost/NOUN > glupost/NOUN
neumorno/ADV > neumorno/ADV
neuporaben/ADJ > beskoristan/ADJ
neuradno/ADV > neuredno/ADV
neuspeh/NOUN > neuspjeh/NOUN
neuspešen/ADJ > neuspješan/ADJ (0.82)
neuspešen/ADJ > neuspio/ADJ (0.18)
neuspešno/ADV > neuspješno/ADV
neuspešnost/NOUN > neuspjeh/NOUN
neustaven/ADJ > protuustavan/ADJ
neustrezen/ADJ > neodgovarajući/ADJ
neutemeljen/ADJ > neutemeljen/ADJ
neučinkovitost/NOUN > neučinkovitost/NOUN
nevaren/ADJ > opasan/ADJ
nevarno/ADV > opasno/ADV
nevarnost/NOUN > opasnost/NOUN
nevera/NOUN > nevjera/NOUN
neverjeten/ADJ > nevjerojatan/ADJ
neverjetno/ADV > nevjerojatno/ADV
neviden/ADJ > nevidljiv/ADJ (0.63)
neviden/ADJ > neviđen/ADJ (0.37)
nevihta/NOUN > oluja/NOUN
nevključno/ADV > osim/ADV
nevladen/ADJ > nevladin/ADJ
nevrološki/ADJ > neurološki/ADJ
nevtralen/ADJ > neutralan/ADJ
nevtralizacija/NOUN > neutralizacija/NOUN
nevtralizirati/VERB > neutralizirati/VERB
nevtralnost/NOUN > neutralnost/NOUN
nezadovoljen/ADJ > nezadovoljan/ADJ
nezadovoljstvo/NOUN > nezadovoljstvo/NOUN
nezadržno/ADV > nezadrživo/ADV
nezahteven/ADJ > nezahtjevan/ADJ
nezakonit/ADJ > nezakonit/ADJ
nezakonito/ADV > nezakonito/ADV
nezaposlen/ADJ > nezaposlen/ADJ
nezaposlenost/NOUN > nezaposlenost/NOUN
nezaslišan/ADJ > nečuven/ADJ (0.54)
nezaslišan/ADJ > sramni/ADJ (0.46)
nezaupanje/NOUN > nepovjerenje/NOUN
nezaupnica/NOUN > nepovjerenje/NOUN (0.5)
nezaupnica/NOUN > cenzura/NOUN (0.5)
nezdružljivost/NOUN > diskvalifikacija/NOUN
neznan/ADJ > nepoznat/ADJ
neznanec/NOUN > neznanac/NOUN
neznanje/NOUN > neznanje/NOUN
neznaten/ADJ > neznatan/ADJ
neznatno/ADV > neznatno/ADV
neč/DET > neči/DET
neželen/ADJ > neželjen/ADJ
nežen/ADJ > nježan/ADJ (0.73)
nežen/ADJ > nježni/ADJ (0.27)
neživ/ADJ > neživ/ADJ
neživilski/ADJ > neprehrambeni/ADJ
nežno/ADV > nježno/ADV
nežnost/NOUN > nježnost/NOUN
nihče/PRON > nitko/PRON
nikakor/ADV > nikako/ADV
nikola/NOUN > kola/NOUN
nikoli/ADV > nikad/ADV (0.59)
nikoli/ADV > nikada/ADV (0.41)
nissan/NOUN > san/NOUN
nit/NOUN > nit/NOUN (0.75)
nit/NOUN > tema/NOUN (0.25)
niti/CCONJ > ni/CCONJ (0.72)
niti/CCONJ > niti/CCONJ (0.28)
niti/PART > ni/PART
nitko/PRON > nitko/PRON (0.79)
nitko/PRON > itko/PRON (0.21)
nivo/NOUN > nivo/NOUN (0.73)
nivo/NOUN > razina/NOUN (0.27)
niz/NOUN > niz/NOUN
nizek/ADJ > nizak/ADJ
nizko/ADV > nisko/ADV
nizkoten/ADJ > pokvaren/ADJ
nizozemski/ADJ > nizozemski/ADJ
nič/PRON > ništa/PRON
ničla/NOUN > nula/NOUN
niša/NOUN > niša/NOUN
njegov/DET > njegov/DET
njegovi/DET > njegova/DET (0.62)
njegovi/DET > njegov/DET (0.38)
njen/DET > njezin/DET
njihov/DET > njihov/DET
njun/DET > njihov/DET
nkol/NOUN > kol/NOUN
no/CCONJ > no/CCONJ
nobelovec/NOUN > nobelovac/NOUN
noben/DET > nijedan/ADJ (0.61)
noben/DET > nijedan/NUM (0.39)
nocojšnji/ADJ > večerašnji/ADJ
noga/NOUN > noga/NOUN
nogomet/NOUN > nogomet/NOUN
nogometaš/NOUN > nogometaš/NOUN
nogometen/ADJ > nogometan/ADJ
nominacija/NOUN > nominacija/NOUN
nominalen/ADJ > nominalan/ADJ
nominalno/ADV > nominalno/ADV
nominiran/ADJ > nominirati/ADJ (0.63)
nominiran/ADJ > nominiran/ADJ (0.37)
nona/NOUN > nona/NOUN
nonšalantno/ADV > nonšalantno/ADV
nora/NOUN > nor/NOUN
nordijski/ADJ > nordijski/ADJ
nori/NOUN > nor/NOUN
norma/NOUN > norma/NOUN
normalen/ADJ > normalan/ADJ
normalizacija/NOUN > normalizacija/NOUN (0.8)
normalizacija/NOUN > stabilizacija/NOUN (0.2)
normaliziranje/NOUN > normalizacija/NOUN
normalno/ADV > normalno/ADV
norme/NOUN > norma/NOUN
norveški/ADJ > norveški/ADJ
norčevati/VERB > narugati/VERB
nos/NOUN > nos/NOUN
nosen/ADJ > nosan/ADJ (0.65)
nosen/ADJ > nosni/ADJ (0.35)
noseč/ADJ > noseći/ADJ
nosečnica/NOUN > nosnica/NOUN
nosilec/NOUN > svećenik/NOUN
nosilo/NOUN > nosil/NOUN
nositelj/NOUN > nositelj/NOUN
nositi/VERB > nositi/VERB
nosnica/NOUN > nosnica/NOUN
nostalgija/NOUN > nostalgija/NOUN
nostalgičen/ADJ > nostalgičan/ADJ
nota/NOUN > nota/NOUN
notranji/ADJ > unutarnji/ADJ
notranjost/NOUN > unutrašnjost/NOUN
nov/ADJ > nov/ADJ
nova/NOUN > nova/NOUN
novejši/ADJ > noviji/ADJ
november/NOUN > studeni/NOUN (0.82)
november/NOUN > studenog/NOUN (0.18)
novica/NOUN > vijest/NOUN
novim/NOUN > nova/NOUN
novinar/NOUN > novinar/NOUN
novinarka/NOUN > novinarka/NOUN
novinarski/ADJ > novinarski/ADJ
novinarstvo/NOUN > novinarstvo/NOUN
novinec/NOUN > debitant/NOUN (0.64)
novinec/NOUN > novajlija/NOUN (0.36)
novinka/NOUN > novina/NOUN
novo/ADV > novo/ADV
novogradnja/NOUN > zdanje/NOUN
novonastal/ADJ > novonastali/ADJ
novost/NOUN > novost/NOUN
novozelandski/ADJ > novozelandski/ADJ
novozgrajen/ADJ > novoizgrađen/ADJ
noč/NOUN > noć/NOUN
nočen/ADJ > noćni/ADJ
nočiti/VERB > očiti/VERB
nošenje/NOUN > nošenje/NOUN
nošnja/NOUN > nošenje/NOUN (0.73)
nošnja/NOUN > nošnja/NOUN (0.27)
nož/NOUN > nož/NOUN
npr/NOUN > pr/NOUN
nuditi/VERB > nuditi/VERB
nuja/NOUN > nužda/NOUN
nujen/ADJ > nužan/ADJ
nuklearen/ADJ > nuklearan/ADJ
nula/NOUN > nula/NOUN
numeričen/ADJ > numerički/ADJ
o/ADP > o/ADP
ob/ADP > u/ADP
oba/DET > oba/NUM
obala/NOUN > obala/NOUN
obalen/ADJ > obalan/ADJ
obarjanje/NOUN > varanje/NOUN
obarvati/VERB > obarati/VERB
obdajati/VERB > okruživati/VERB (0.52)
obdajati/VERB > odavati/VERB (0.37)
obdajati/VERB > pružati/VERB (0.11)
obdan/ADJ > okružen/ADJ (0.55)
obdan/ADJ > okružiti/ADJ (0.45)
obdati/VERB > odati/VERB
obdelava/NOUN > obrada/NOUN (0.62)
obdelava/NOUN > tretman/NOUN (0.38)
obdobje/NOUN > razdoblje/NOUN
obdržati/VERB > podržati/VERB (0.51)
obdržati/VERB > održati/VERB (0.3)
obdržati/VERB > održavati/VERB (0.19)
obdukcija/NOUN > obdukcija/NOUN
obed/NOUN > objed/NOUN
obeleževati/VERB > obilježavati/VERB
obeležiti/VERB > obilježiti/VERB
obesiti/VERB > objesiti/VERB
obetavno/ADJ > obećavajući/ADJ
obeti/VERB > obiti/VERB (0.64)
obeti/VERB > obati/VERB (0.36)
obilen/ADJ > obilan/ADJ (0.69)
obilen/ADJ > jak/ADJ (0.31)
obilje/NOUN > obilje/NOUN
obilno/ADV > obilno/ADV
obisk/NOUN > posjet/NOUN (0.74)
obisk/NOUN > posjeta/NOUN (0.26)
obiskati/VERB > posjetiti/VERB
obiskovalec/NOUN > posjetitelj/NOUN
obiskovati/VERB > posjećivati/VERB (0.51)
obiskovati/VERB > pohađati/VERB (0.49)
obiti/VERB > obiti/VERB
običaj/NOUN > običaj/NOUN
običajen/ADJ > uobičajen/ADJ (0.44)
običajen/ADJ > običan/ADJ (0.4)
običajen/ADJ > normalan/ADJ (0.15)
običajno/ADV > obično/ADV
objava/NOUN > objava/NOUN
objaviti/VERB > objaviti/VERB
objavljanje/NOUN > objavljivanje/NOUN (0.74)
objavljanje/NOUN > pokretanje/NOUN (0.26)
objavljati/VERB > objavljivati/VERB
objavljen/ADJ > objaviti/ADJ (0.67)
objavljen/ADJ > objavljen/ADJ (0.33)
objekt/NOUN > objekt/NOUN
objektiv/NOUN > objektiv/NOUN
objektiven/ADJ > objektivan/ADJ
objektivno/ADV > objektivno/ADV
objeti/VERB > zagrliti/VERB (0.57)
objeti/VERB > obojati/VERB (0.43)
obklada/NOUN > oklada/NOUN
obkrožati/VERB > okružiti/VERB
obkrožen/ADJ > okružan/ADJ
obkrožiti/VERB > okružiti/VERB
oblak/NOUN > oblak/NOUN
oblast/NOUN > vlast/NOUN
oblastnik/NOUN > vlasnik/NOUN
oblačilo/NOUN > odjeća/NOUN
oblačiti/VERB > oblačiti/VERB
obletnica/NOUN > obljetnica/NOUN (0.63)
obletnica/NOUN > godišnjica/NOUN (0.37)
oblečen/ADJ > prerušiti/ADJ
oblika/NOUN > oblik/NOUN
oblikovalec/NOUN > dizajner/NOUN
oblikovan/ADJ > oblikovati/ADJ (0.75)
oblikovan/ADJ > oblikovan/ADJ (0.25)
oblikovanje/NOUN > oblikovanje/NOUN (0.61)
oblikovanje/NOUN > stvaranje/NOUN (0.39)
oblikovati/VERB > oblikovati/VERB (0.78)
oblikovati/VERB > osmisliti/VERB (0.22)
oblikoven/ADJ > oblikovan/ADJ
obljuba/NOUN > obećanje/NOUN
obljubiti/VERB > obećati/VERB
obljubljati/VERB > obećavati/VERB
obloga/NOUN > obloga/NOUN
obmetavati/VERB > ometati/VERB (0.61)
obmetavati/VERB > gađati/VERB (0.39)
obmolkniti/VERB > utihnuti/VERB
obmorski/ADJ > pomorski/ADJ
območje/NOUN > područje/NOUN
obnavljanje/NOUN > ponavljanje/NOUN (0.6)
obnavljanje/NOUN > obnavljanje/NOUN (0.4)
obnavljati/VERB > ponavljati/VERB (0.53)
obnavljati/VERB > obnavljati/VERB (0.33)
obnavljati/VERB > oporavljati/VERB (0.15)
obnašanje/NOUN > ponašanje/NOUN
obnašati/VERB > ponašati/VERB
obnesti/VERB > ponijeti/VERB
obnova/NOUN > obnova/NOUN
obnovitev/NOUN > obnova/NOUN
obnoviti/VERB > obnoviti/VERB (0.76)
obnoviti/VERB > ponoviti/VERB (0.24)
obogatiti/VERB > obogatiti/VERB
obolel/ADJ > oboljel/ADJ
obolenje/NOUN > oboljenje/NOUN
oborožen/ADJ > oboružan/ADJ
oborožiti/VERB > naoružati/VERB
oboževalec/NOUN > obožavatelj/NOUN
oboževati/VERB > obožavati/VERB
obramba/NOUN > obrana/NOUN
obramben/ADJ > obramben/ADJ
obraniti/VERB > obraniti/VERB
obrat/NOUN > obrat/NOUN
obrati/VERB > obrati/VERB
obratno/ADV > obratno/ADV
obratovati/VERB > funkcionirati/VERB
obravnava/NOUN > obrana/NOUN
obravnavati/VERB > smatrati/VERB (0.47)
obravnavati/VERB > tretirati/VERB (0.27)
obravnavati/VERB > promatrati/VERB (0.26)
obraz/NOUN > lice/NOUN (0.54)
obraz/NOUN > obraz/NOUN (0.46)
obrazec/NOUN > obrazac/NOUN
obrazložiti/VERB > obrazložiti/VERB
obračanje/NOUN > obraćanje/NOUN
obračati/VERB > obratiti/VERB (0.61)
obračati/VERB > obraćati/VERB (0.39)
obračun/NOUN > obračun/NOUN
obračunan/ADJ > obračunati/ADJ
obračunati/VERB > obračunavati/VERB
obračunavanje/NOUN > obračunavanje/NOUN
obračunavati/VERB > obračunavati/VERB
obred/NOUN > obred/NOUN
obreden/ADJ > obredni/ADJ
obremenjevati/VERB > brinuti/VERB
obrezovanje/NOUN > obrezivanje/NOUN
obrisati/VERB > obrisati/VERB
obrniti/VERB > obratiti/VERB (0.54)
obrniti/VERB > obrnuti/VERB (0.23)
obrniti/VERB > okrenuti/VERB (0.23)
obrnjen/ADJ > okrenuti/ADJ
obrob/NOUN > obrub/NOUN
obrobljen/ADJ > ukrašen/ADJ
obrok/NOUN > obrok/NOUN
obroč/NOUN > obruč/NOUN
obrt/NOUN > obrt/NOUN
obrtnik/NOUN > obrtnik/NOUN
obseg/NOUN > opseg/NOUN
obsežen/ADJ > opsežan/ADJ
obsijati/VERB > posijati/VERB
obsodba/NOUN > osuda/NOUN
obsoditi/VERB > osuditi/VERB
obsojati/VERB > osujeti/VERB (0.61)
obsojati/VERB > odricati/VERB (0.39)
obstajati/VERB > postojati/VERB
obstanek/NOUN > postanak/NOUN
obstati/VERB > postati/VERB
obstojen/ADJ > postojan/ADJ
obstoječ/ADJ > postojeći/ADJ
obtičati/VERB > zapeti/VERB
obtočilen/ADJ > krvožilan/ADJ
obtožba/NOUN > optužba/NOUN
obtožen/ADJ > optužiti/ADJ (0.6)
obtožen/ADJ > optužen/ADJ (0.4)
obtoževalka/NOUN > tužiteljica/NOUN
obtoževati/VERB > optuživati/VERB
obtožiti/VERB > optužiti/VERB
obtožnica/NOUN > optužnica/NOUN
obupan/ADJ > očajnički/ADJ
obuti/VERB > obuti/VERB
obvestilo/NOUN > obavijest/NOUN
obvestiti/VERB > obavijestiti/VERB
obveza/NOUN > obveza/NOUN
obvezan/ADJ > obvezan/ADJ
obvezati/VERB > obvezati/VERB
obvezen/ADJ > obvezan/ADJ
obveznic/NOUN > obveznica/NOUN (0.73)
obveznic/NOUN > obveza/NOUN (0.27)
obveznica/NOUN > obveznica/NOUN
obveznik/NOUN > obveznik/NOUN
obvezno/ADV > obvezno/ADV
obveznost/NOUN > obveza/NOUN
obveščevalen/ADJ > obavještajan/ADJ
obvladati/VERB > ovladati/VERB
obvoden/ADJ > riječni/ADJ
obzir/NOUN > obzir/NOUN (0.73)
obzir/NOUN > obzor/NOUN (0.27)
obzirnost/NOUN > pozornost/NOUN
obzorje/NOUN > obzor/NOUN (0.65)
obzorje/NOUN > obzorje/NOUN (0.35)
občasen/ADJ > počasni/ADJ
občasno/ADV > ponekad/ADV
občilo/NOUN > medij/NOUN
občina/NOUN > općina/NOUN
občinski/ADJ > općinski/ADJ
občinstvo/NOUN > publika/NOUN (0.73)
občinstvo/NOUN > očinstvo/NOUN (0.27)
občudovati/VERB > diviti/VERB
občutek/NOUN > osjećaj/NOUN
občutje/NOUN > osjećaj/NOUN
občutljiv/ADJ > osjetljiv/ADJ
občutno/ADV > znatno/ADV
obžalovanje/NOUN > toleriranje/NOUN
obžalovati/VERB > kajati/VERB
ocean/NOUN > ocean/NOUN
ocena/NOUN > ocjena/NOUN (0.72)
ocena/NOUN > procjena/NOUN (0.28)
oceniti/VERB > procijeniti/VERB
ocenjen/ADJ > procijeniti/ADJ
ocenjevanje/NOUN > ocjenjivanje/NOUN (0.77)
ocenjevanje/NOUN > procjenjivanje/NOUN (0.23)
ocenjevati/VERB > procjenjivati/VERB (0.7)
ocenjevati/VERB > ocjenjivati/VERB (0.3)
od/ADP > od/ADP
odbijalec/NOUN > udarač/NOUN
odbijati/VERB > odbijati/VERB
odbira/NOUN > odbor/NOUN
odbitek/NOUN > odbitak/NOUN
odbiti/VERB > odbiti/VERB
odbojka/NOUN > odbojka/NOUN
odbojkar/NOUN > odbojka/NOUN
odbor/NOUN > odbor/NOUN
odcepitev/NOUN > odcjepljenje/NOUN
odcepiti/VERB > odcijepiti/VERB
oddahniti/VERB > udahnuti/VERB
oddaja/NOUN > emisija/NOUN
oddajanje/NOUN > izdavanje/NOUN (0.6)
oddajanje/NOUN > odavanje/NOUN (0.4)
oddajati/VERB > emitirati/VERB (0.59)
oddajati/VERB > odavati/VERB (0.21)
oddajati/VERB > ispuštati/VERB (0.2)
oddaljen/ADJ > udaljen/ADJ
oddaljenost/NOUN > udaljenost/NOUN
oddaljevati/VERB > udaljavati/VERB
oddaljiti/VERB > udaljiti/VERB
oddati/VERB > udati/VERB
oddelek/NOUN > odjel/NOUN (0.82)
oddelek/NOUN > odjela/NOUN (0.18)
oder/NOUN > pozornica/NOUN
odgnati/VERB > otjerati/VERB
odgovarjajoč/ADJ > odgovarajući/ADJ
odgovarjanje/NOUN > odgovaranje/NOUN
odgovarjati/VERB > odgovarati/VERB
odgovor/NOUN > odgovor/NOUN
odgovoren/ADJ > odgovoran/ADJ
odgovoriti/VERB > odgovoriti/VERB (0.63)
odgovoriti/VERB > odgovarati/VERB (0.37)
odgovorno/ADV > odgovorno/ADV
odgovornost/NOUN > odgovornost/NOUN
odhod/NOUN > odlazak/NOUN
odigran/ADJ > odigran/ADJ (0.45)
odigran/ADJ > odigrati/ADJ (0.33)
odigran/ADJ > odigrani/ADJ (0.23)
odigrati/VERB > odigrati/VERB
odisejada/NOUN > odiseja/NOUN (0.55)
odisejada/NOUN > zgoda/NOUN (0.45)
oditi/VERB > napustiti/VERB
odjekniti/VERB > odjeknuti/VERB
odkar/SCONJ > otkako/ADV
odkleniti/VERB > otkloniti/VERB
odklon/NOUN > otklon/NOUN
odkloniti/VERB > otkloniti/VERB
odkopati/VERB > okupiti/VERB
odkrit/ADJ > otkriti/ADJ
odkriti/VERB > otkriti/VERB
odkritje/NOUN > otkriće/NOUN
odkrito/ADV > otvoreno/ADV
odkrivanje/NOUN > otkrivanje/NOUN
odkrivati/VERB > otkrivati/VERB
odkup/NOUN > otkup/NOUN
odkupiti/VERB > okupiti/VERB
odkupljen/ADJ > okupljen/ADJ
odlagališče/NOUN > odlagalište/NOUN
odlaganje/NOUN > odlaganje/NOUN
odleteti/VERB > odletjeti/VERB
odlika/NOUN > odlika/NOUN
odlikovanje/NOUN > priznanje/NOUN
odlikovati/VERB > odlikovati/VERB
odliv/NOUN > odljev/NOUN
odličen/ADJ > izvrstan/ADJ (0.37)
odličen/ADJ > odličan/ADJ (0.32)
odličen/ADJ > sjajan/ADJ (0.31)
odličje/NOUN > odličje/NOUN
odlično/ADV > odlično/ADV
odličnost/NOUN > izvrsnost/NOUN
odlomek/NOUN > odlomak/NOUN
odločati/VERB > odlučiti/VERB (0.64)
odločati/VERB > odrediti/VERB (0.36)
odločen/ADJ > odlučan/ADJ
odločenost/NOUN > odlučnost/NOUN
odločevalec/NOUN > provoditelj/NOUN
odločilen/ADJ > ključan/ADJ
odločitev/NOUN > odluka/NOUN (0.8)
odločitev/NOUN > presuda/NOUN (0.2)
odločiti/VERB > odlučiti/VERB
odločno/ADV > odlučno/ADV
odločnost/NOUN > odlučnost/NOUN
odložiti/VERB > odgoditi/VERB (0.62)
odložiti/VERB > odložiti/VERB (0.38)
odmakniti/VERB > odmaknuti/VERB
odmetavati/VERB > ometati/VERB
odmik/NOUN > odmak/NOUN
odmor/NOUN > odmor/NOUN
odmreti/VERB > umrijeti/VERB
odnesti/VERB > odnijeti/VERB
odnos/NOUN > odnos/NOUN
odobravanje/NOUN > odobravanje/NOUN
odobravati/VERB > odobravati/VERB
odobren/ADJ > odobren/ADJ
odobriti/VERB > odobriti/VERB
odpad/NOUN > otpad/NOUN
odpadati/VERB > otpadati/VERB
odpadek/NOUN > otpad/NOUN
odpaden/ADJ > otpadni/ADJ
odpadnik/NOUN > otpadnik/NOUN
odpeljan/ADJ > odvezen/ADJ (0.61)
odpeljan/ADJ > zadržati/ADJ (0.39)
odpeljati/VERB > dovoditi/VERB
odpeti/VERB > otpjevati/VERB
odpiranje/NOUN > održavanje/NOUN
odpirati/VERB > održavati/VERB
odpisati/VERB > otpisati/VERB
odplavati/VERB > otplivati/VERB (0.8)
odplavati/VERB > odveslati/VERB (0.2)
odpor/NOUN > otpor/NOUN
odporen/ADJ > otporan/ADJ
odpornost/NOUN > otpornost/NOUN
odpotovati/VERB > otputovati/VERB
odpoved/NOUN > otkazivanje/NOUN
odpovedati/VERB > odreći/VERB (0.48)
odpovedati/VERB > otkazati/VERB (0.4)
odpovedati/VERB > odustati/VERB (0.12)
odprava/NOUN > okončanje/NOUN (0.61)
odprava/NOUN > ekspedicija/NOUN (0.2)
odprava/NOUN > ublažavanje/NOUN (0.19)
odpraviti/VERB > okončati/VERB
odpravljanje/NOUN > upravljanje/NOUN
odpravljati/VERB > upravljati/VERB (0.38)
odpravljati/VERB > zaputiti/VERB (0.34)
odpravljati/VERB > putovati/VERB (0.28)
odpravnina/NOUN > otpremnina/NOUN
odpreti/VERB > otvoriti/VERB (0.58)
odpreti/VERB > održati/VERB (0.26)
odpreti/VERB > oduprijeti/VERB (0.16)
odprt/ADJ > otvoren/ADJ (0.37)
odprt/ADJ > otvoriti/ADJ (0.34)
odprt/ADJ > održati/ADJ (0.29)
odprtje/NOUN > pokretanje/NOUN (0.54)
odprtje/NOUN > otvaranje/NOUN (0.46)
odprtokoden/ADJ > otvoren/ADJ
odpustiti/VERB > otpustiti/VERB
odpuščanje/NOUN > otpuštanje/NOUN
odpuščati/VERB > otpuštati/VERB
odrasel/ADJ > odrastao/ADJ
odrasl/ADJ > odrastao/ADJ
odraz/NOUN > odraz/NOUN
odražati/VERB > odražavati/VERB
odred/NOUN > odred/NOUN
odredba/NOUN > odredba/NOUN
odrediti/VERB > odrediti/VERB (0.57)
odrediti/VERB > narediti/VERB (0.43)
odrezati/VERB > opadati/VERB (0.64)
odrezati/VERB > rezati/VERB (0.36)
odreči/VERB > odreći/VERB
odsek/NOUN > odsjek/NOUN (0.67)
odsek/NOUN > dionica/NOUN (0.33)
odsekati/VERB > odsjedati/VERB
odseliti/VERB > odseliti/VERB
odskočiti/VERB > odskočiti/VERB
odslužen/ADJ > uslužan/ADJ
odsoten/ADJ > odsutan/ADJ
odstopiti/VERB > odstupiti/VERB (0.59)
odstopiti/VERB > odstupati/VERB (0.41)
odstotno/ADV > posto/ADV
odstranitev/NOUN > uklanjanje/NOUN (0.81)
odstranitev/NOUN > progon/NOUN (0.19)
odstraniti/VERB > odstraniti/VERB
odstranjen/ADJ > odstranjen/ADJ (0.65)
odstranjen/ADJ > odstraniti/ADJ (0.35)
odstranjevanje/NOUN > odstranjivanje/NOUN
odtegniti/VERB > povući/VERB
odteči/VERB > oteći/VERB
odvajati/VERB > odvajati/VERB
odvaliti/VERB > odvaliti/VERB
odvetnik/NOUN > odvjetnik/NOUN
odvetniški/ADJ > odvjetnički/ADJ
odveč/ADV > odveć/ADV
odvečen/ADJ > dodatan/ADJ
odvijati/VERB > odvijati/VERB (0.55)
odvijati/VERB > održati/VERB (0.33)
odvijati/VERB > održavati/VERB (0.11)
odvisen/ADJ > ovisan/ADJ
odvisnik/NOUN > ovisnik/NOUN
odvisno/ADV > ovisno/ADV
odvisnost/NOUN > ovisnost/NOUN
odviti/VERB > održati/VERB
odvraten/ADJ > odvratni/ADJ
odvračati/VERB > odvraćati/VERB
odvrniti/VERB > odvratiti/VERB
odvzeti/VERB > uzeti/VERB
odziv/NOUN > reakcija/NOUN (0.4)
odziv/NOUN > odgovor/NOUN (0.37)
odziv/NOUN > odziv/NOUN (0.23)
odzvanjati/VERB > odzvanjati/VERB
odškodnina/NOUN > naknada/NOUN
odštopati/VERB > odstupiti/VERB
ofenziva/NOUN > ofenziva/NOUN
oficir/NOUN > oficir/NOUN
ogibati/VERB > gibati/VERB (0.58)
ogibati/VERB > obati/VERB (0.42)
oglas/NOUN > oglas/NOUN
oglasen/ADJ > oglasan/ADJ
oglasiti/VERB > oglasiti/VERB
oglašanje/NOUN > oglašavanje/NOUN
oglašati/VERB > oglašavati/VERB
oglaševanje/NOUN > oglašavanje/NOUN
ogled/NOUN > pogled/NOUN (0.42)
ogled/NOUN > izlet/NOUN (0.33)
ogled/NOUN > ugled/NOUN (0.26)
ogledalo/NOUN > ogledalo/NOUN
ogledati/VERB > pogledati/VERB (0.58)
ogledati/VERB > gledati/VERB (0.3)
ogledati/VERB > ogledati/VERB (0.12)
oglednik/NOUN > mrtvozornik/NOUN
ogledovanje/NOUN > razgledavanje/NOUN
ogledovati/VERB > pogledavati/VERB
ogljik/NOUN > ugljik/NOUN (0.82)
ogljik/NOUN > ugljikov/NOUN (0.18)
ognj/NOUN > vatra/NOUN (0.36)
ognj/NOUN > paljba/NOUN (0.33)
ognj/NOUN > smjer/NOUN (0.31)
ognjemet/NOUN > spektakl/NOUN
ognjen/ADJ > ognjen/ADJ
ogorčen/ADJ > ogorčen/ADJ (0.75)
ogorčen/ADJ > ogorčiti/ADJ (0.25)
ogorčenje/NOUN > ogorčenje/NOUN
ogovoriti/VERB > ugovoriti/VERB (0.6)
ogovoriti/VERB > ugovarati/VERB (0.22)
ogovoriti/VERB > ogovarati/VERB (0.18)
ograditi/VERB > ograditi/VERB
ograjen/ADJ > ograđen/ADJ
ogreti/VERB > grijati/VERB
ogrinjati/VERB > odjenuti/VERB
ogrlica/NOUN > ogrlica/NOUN
ogromen/ADJ > ogroman/ADJ
ogroziti/VERB > ugroziti/VERB
ogrožanje/NOUN > ugrožavanje/NOUN
ogrožati/VERB > ugrožavati/VERB (0.81)
ogrožati/VERB > prouzročiti/VERB (0.19)
ogrožen/ADJ > neistinit/ADJ
ohladiti/VERB > ohladiti/VERB
ohlajati/VERB > hladiti/VERB
ohraniti/VERB > održati/VERB
ohranjanje/NOUN > održavanje/NOUN (0.76)
ohranjanje/NOUN > zaštita/NOUN (0.24)
ohranjati/VERB > održavati/VERB
ohranjevanje/NOUN > održavanje/NOUN
oi/CCONJ > i/CCONJ
ojačiti/VERB > očiti/VERB (0.62)
ojačiti/VERB > učiti/VERB (0.38)
okc/NOUN > ok/NOUN
okej/ADV > okej/ADV
oklep/NOUN > oklop/NOUN
oklepaj/NOUN > oklop/NOUN
oklevati/VERB > oklijevati/VERB
oklicati/VERB > klicati/VERB
okno/NOUN > prozor/NOUN
oko/ADV > oko/ADV
oko/NOUN > oko/NOUN
okoli/ADP > oko/ADP
okoli/ADV > oko/ADV
okolica/NOUN > okolica/NOUN
okoliščina/NOUN > okolnost/NOUN
okolje/NOUN > okruženje/NOUN
okončin/ADJ > konačan/ADJ
okrajšava/NOUN > kratica/NOUN
okrasek/NOUN > ukras/NOUN
okrasiti/VERB > ukrasiti/VERB (0.75)
okrasiti/VERB > krasiti/VERB (0.25)
okrašen/ADJ > ukrašen/ADJ
okrepiti/VERB > ojačati/VERB (0.58)
okrepiti/VERB > potaknuti/VERB (0.42)
okreten/ADJ > okretan/ADJ
okretnost/NOUN > okretnost/NOUN
okrevanje/NOUN > predah/NOUN
okrevati/VERB > izići/VERB
okrilje/NOUN > okrilje/NOUN
okrog/ADP > oko/ADP
okrog/ADV > oko/ADV
okroglo/ADV > okolo/ADV
okrožen/ADJ > okružan/ADJ
okrožje/NOUN > okružje/NOUN (0.62)
okrožje/NOUN > okrug/NOUN (0.38)
okruten/ADJ > okrutan/ADJ
oksid/NOUN > oksid/NOUN
oksidator/NOUN > oksid/NOUN
oktober/NOUN > listopad/NOUN
oktobrski/ADJ > listopadski/ADJ
okupacija/NOUN > okupacija/NOUN
okupiran/ADJ > okupirati/ADJ
okus/NOUN > okus/NOUN
okusiti/VERB > okušati/VERB (0.64)
okusiti/VERB > okusiti/VERB (0.36)
okušati/VERB > okušati/VERB
okužba/NOUN > infekcija/NOUN
okužen/ADJ > zaražen/ADJ
okužiti/VERB > zaraziti/VERB
okvir/NOUN > okvir/NOUN
okviren/ADJ > okviran/ADJ
okvirno/ADV > okvirno/ADV
olepšati/VERB > uljepšati/VERB
olimpijski/ADJ > olimpijski/ADJ
oltar/NOUN > oltar/NOUN
olupiti/VERB > lupiti/VERB
omama/NOUN > mama/NOUN
omejen/ADJ > ograničen/ADJ (0.55)
omejen/ADJ > ograničiti/ADJ (0.45)
omejitev/NOUN > ograničenje/NOUN
omejiti/VERB > srezati/VERB
omeniti/VERB > spomenuti/VERB (0.64)
omeniti/VERB > spominjati/VERB (0.19)
omeniti/VERB > osvrnuti/VERB (0.17)
omenjati/VERB > spomenuti/VERB
omenjen/ADJ > navodni/ADJ
omenu/NOUN > spomena/NOUN
omogočati/VERB > omogućivati/VERB (0.43)
omogočati/VERB > omogućavati/VERB (0.43)
omogočati/VERB > omogućiti/VERB (0.14)
omogočiti/VERB > omogućiti/VERB
omrežen/ADJ > mrežan/ADJ
omrežje/NOUN > mreža/NOUN
on/PRON > on/PRON
onadva/NUM > dva/NUM
onemogočati/VERB > onemogućavati/VERB (0.55)
onemogočati/VERB > onemogućiti/VERB (0.45)
onemogočiti/VERB > onemogućiti/VERB
onesposobiti/VERB > onesposobiti/VERB
oneški/ADJ > oneški/ADJ (0.68)
oneški/ADJ > oneon/PRON (0.32)
onkolog/NOUN > onkolog/NOUN
opaziti/VERB > primijetiti/VERB (0.47)
opaziti/VERB > vidjeti/VERB (0.3)
opaziti/VERB > opaziti/VERB (0.23)
opazka/NOUN > opa/NOUN
opazovanje/NOUN > promatranje/NOUN (0.55)
opazovanje/NOUN > gledanje/NOUN (0.45)
opazovati/VERB > nadzirati/VERB (0.37)
opazovati/VERB > promatrati/VERB (0.35)
opazovati/VERB > uočiti/VERB (0.28)
opažanje/NOUN > opažanje/NOUN
opcija/NOUN > opcija/NOUN
opeklina/NOUN > opeklina/NOUN
opera/NOUN > opera/NOUN
operacija/NOUN > operacija/NOUN
operacijski/ADJ > operacijski/ADJ
operater/NOUN > operater/NOUN
operativen/ADJ > operativan/ADJ
operator/NOUN > operator/NOUN
operen/ADJ > operan/ADJ
operiran/ADJ > operirati/ADJ
operirati/VERB > operirati/VERB
opečnat/ADJ > crven/ADJ
opica/NOUN > opa/NOUN
opirati/VERB > opirati/VERB
opis/NOUN > opis/NOUN
opisan/ADJ > opisati/ADJ
opisati/VERB > opisati/VERB
opisovati/VERB > opisivati/VERB
oplojen/ADJ > opojan/ADJ
opna/NOUN > opna/NOUN
opojen/ADJ > opojan/ADJ
opolnomočenje/NOUN > osnaživanje/NOUN
opomnik/NOUN > podsjetnik/NOUN
opomoči/VERB > pomoći/VERB
oponašati/VERB > oponašati/VERB
opora/NOUN > štaka/NOUN
oporen/ADJ > uporan/ADJ
oporišče/NOUN > uporište/NOUN
opozarjati/VERB > upozoravati/VERB
opozicija/NOUN > opozicija/NOUN (0.8)
opozicija/NOUN > pozicija/NOUN (0.2)
opozicijski/ADJ > opozicijski/ADJ
opozorilo/NOUN > upozorenje/NOUN
opozoriti/VERB > upozoriti/VERB
opozorjen/ADJ > upozoren/ADJ
oprati/VERB > obati/VERB (0.58)
oprati/VERB > oprati/VERB (0.42)
opraviti/VERB > obaviti/VERB (0.52)
opraviti/VERB > napraviti/VERB (0.26)
opraviti/VERB > obavljati/VERB (0.22)
opravičiti/VERB > ispričati/VERB
opravljanje/NOUN > obavljanje/NOUN
opravljati/VERB > obavljati/VERB
opredeliti/VERB > opredijeliti/VERB
opredeljevati/VERB > opredjeljivati/VERB
oprema/NOUN > oprema/NOUN (0.82)
oprema/NOUN > hardver/NOUN (0.18)
opremiti/VERB > opremati/VERB
opremljati/VERB > opremati/VERB
opremljen/ADJ > opremljen/ADJ
oprijem/NOUN > prianjanje/NOUN (0.55)
oprijem/NOUN > trenje/NOUN (0.45)
oprostiti/VERB > opustiti/VERB (0.52)
oprostiti/VERB > oprostiti/VERB (0.48)
oproščen/ADJ > osloboditi/ADJ
optimalen/ADJ > optimalan/ADJ
optimist/NOUN > optimist/NOUN
optimističen/ADJ > optimističan/ADJ
optimistično/ADV > optimistično/ADV
optimizem/NOUN > optimizam/NOUN
optimizirati/VERB > optimizirati/VERB
optičen/ADJ > osjetilan/ADJ (0.59)
optičen/ADJ > vizualan/ADJ (0.41)
opus/NOUN > opus/NOUN
opustiti/VERB > opustiti/VERB (0.6)
opustiti/VERB > odustati/VERB (0.4)
opustošenje/NOUN > uništenje/NOUN
opustošiti/VERB > devastirati/VERB
opuščati/VERB > upuštati/VERB (0.73)
opuščati/VERB > puštati/VERB (0.27)
opuščen/ADJ > opušten/ADJ
oralen/ADJ > oralan/ADJ
oranžen/ADJ > narančast/ADJ
orbita/NOUN > orbita/NOUN
ordinacija/NOUN > ordinacija/NOUN
organ/NOUN > organ/NOUN (0.77)
organ/NOUN > tijelo/NOUN (0.23)
organizacija/NOUN > organizacija/NOUN
organizacijski/ADJ > organizacijski/ADJ
organizator/NOUN > organizator/NOUN
organizem/NOUN > organizam/NOUN
organiziran/ADJ > organiziran/ADJ (0.66)
organiziran/ADJ > organizirati/ADJ (0.34)
organiziranje/NOUN > organiziranje/NOUN
organizirati/VERB > organizirati/VERB
organski/ADJ > organski/ADJ
orgazem/NOUN > orgazam/NOUN
orientacija/NOUN > orijentacija/NOUN
originalen/ADJ > originalan/ADJ
orkan/NOUN > uragan/NOUN
orkester/NOUN > orkestar/NOUN
orlovski/ADJ > lovački/ADJ
orodje/NOUN > alat/NOUN (0.77)
orodje/NOUN > prevođenje/NOUN (0.23)
orožje/NOUN > oružje/NOUN
osamljen/ADJ > osamljen/ADJ
oseba/NOUN > osoba/NOUN
oseben/ADJ > osoban/ADJ
osebje/NOUN > osoblje/NOUN
osebno/ADV > osobno/ADV
osebnost/NOUN > osobnost/NOUN
osebnosten/ADJ > osoban/ADJ
osem/NUM > osam/NUM
osemdeset/NUM > osamdeset/NUM
osemdeseti/ADJ > osamdeseti/ADJ
oseminpetdeset/NUM > pedeset/NUM
osemnajst/NUM > osamnaest/NUM
osemnajsti/ADJ > osamnaesti/ADJ
osemnajsto/NUM > osamnaest/NUM
osemvaljen/ADJ > osamljen/ADJ
osip/NOUN > osip/NOUN
oskar/NOUN > oskarovac/NOUN
oskrba/NOUN > opskrba/NOUN
oskrbeti/VERB > opskrbiti/VERB
oskrbovalen/ADJ > opskrban/ADJ
oskrbovati/VERB > služiti/VERB
oslabiti/VERB > oslabiti/VERB
oslabljen/ADJ > slab/ADJ
osmanski/ADJ > osmanski/ADJ
osmi/ADJ > osmi/ADJ
osmina/NOUN > osmina/NOUN
osnova/NOUN > osnova/NOUN
osnovan/ADJ > osnovati/ADJ (0.66)
osnovan/ADJ > osnovan/ADJ (0.34)
osnovati/VERB > osnovati/VERB
osnoven/ADJ > osnovan/ADJ
osnovnošolski/ADJ > osnovnoškolski/ADJ
osnutek/NOUN > osnutak/NOUN
ospredje/NOUN > temelj/NOUN
osramočen/ADJ > sramotan/ADJ
osrednji/ADJ > središnji/ADJ
osredotočati/VERB > usredotočiti/VERB (0.42)
osredotočati/VERB > fokusirati/VERB (0.41)
osredotočati/VERB > smatrati/VERB (0.17)
osredotočen/ADJ > usredotočiti/ADJ
osredotočiti/VERB > usredotočiti/VERB
ostajati/VERB > ostajati/VERB
ostal/ADJ > ostali/ADJ (0.73)
ostal/ADJ > ostao/ADJ (0.27)
ostanek/NOUN > ostatak/NOUN
ostaniti/VERB > ostati/VERB
ostarel/ADJ > ostali/ADJ
ostareti/VERB > ostarjeti/VERB (0.54)
ostareti/VERB > ostati/VERB (0.46)
ostati/VERB > ostati/VERB
oster/ADJ > oštar/ADJ
ostrina/NOUN > oštrina/NOUN
ostro/ADV > oštro/ADV
ostrostrelec/NOUN > snajperist/NOUN
osumljen/ADJ > osumnjičiti/ADJ
osupniti/VERB > zaprepastiti/VERB (0.55)
osupniti/VERB > iznenaditi/VERB (0.45)
osušiti/VERB > osušiti/VERB
osvajalec/NOUN > osvajač/NOUN
osvajanje/NOUN > osvajanje/NOUN
osvajati/VERB > osvajati/VERB
osvetliti/VERB > osvijetliti/VERB (0.48)
osvetliti/VERB > pojasniti/VERB (0.33)
osvetliti/VERB > otkriti/VERB (0.19)
osvetljen/ADJ > osvijetliti/ADJ (0.53)
osvetljen/ADJ > osvijetiti/ADJ (0.47)
osveščenost/NOUN > osviještenost/NOUN
osveževati/VERB > osvježavati/VERB
osvežilen/ADJ > osvježavajući/ADJ
osvežiti/VERB > osvježiti/VERB
osvobajati/VERB > oslobađati/VERB
osvoboditi/VERB > osloboditi/VERB
osvojen/ADJ > osvojen/ADJ
osvojiti/VERB > osvojiti/VERB
oteklina/NOUN > oteklina/NOUN
oteževati/VERB > otežavati/VERB
otipavati/VERB > pipati/VERB
otok/NOUN > otok/NOUN
otočje/NOUN > arhipelagi/NOUN (0.54)
otočje/NOUN > arhipelag/NOUN (0.46)
otožno/ADV > otužno/ADV
otrdeti/VERB > otvrdnuti/VERB
otresti/VERB > tresati/VERB
otrok/NOUN > dijete/NOUN
otroški/ADJ > dječji/ADJ
outlet/NOUN > outlet/NOUN
ovaditi/VERB > vaditi/VERB (0.83)
ovaditi/VERB > voditi/VERB (0.17)
ovalen/ADJ > valan/ADJ
ovca/NOUN > ovca/NOUN
overboost/NOUN > overboost/NOUN
ovijati/VERB > uvijati/VERB
ovinka/NOUN > zavoj/NOUN
ovira/NOUN > prepreka/NOUN
oviranje/NOUN > ometanje/NOUN (0.81)
oviranje/NOUN > rušenje/NOUN (0.19)
ovojnica/NOUN > omotnica/NOUN (0.52)
ovojnica/NOUN > ovojnica/NOUN (0.28)
ovojnica/NOUN > vojnica/NOUN (0.2)
ovratnica/NOUN > vratnica/NOUN
ovratnik/NOUN > ovratnik/NOUN
ovržba/NOUN > preispitivanje/NOUN (0.53)
ovržba/NOUN > izazov/NOUN (0.47)
ovulacija/NOUN > ovulacija/NOUN
ovčji/ADJ > ovčji/ADJ
oxfordski/ADJ > oxfordski/ADJ
ozaveščenost/NOUN > svijest/NOUN
ozdraveti/VERB > ozdraviti/VERB
ozdraviti/VERB > ozdraviti/VERB
ozek/ADJ > uski/ADJ
ozelot/NOUN > ocelot/NOUN
ozemlje/NOUN > teritorij/NOUN
oziroma/CCONJ > odnosno/ADV (0.53)
oziroma/CCONJ > ili/CCONJ (0.47)
ozki/ADJ > zahtjevan/ADJ
ozko/ADV > oko/ADV
ozkost/NOUN > kost/NOUN
oznaka/NOUN > oznaka/NOUN
oznaniti/VERB > objaviti/VERB
označen/ADJ > označiti/ADJ
označevanje/NOUN > označavanje/NOUN
označevati/VERB > označavati/VERB
označiti/VERB > nazvati/VERB (0.64)
označiti/VERB > označiti/VERB (0.36)
ozračje/NOUN > ozračje/NOUN (0.59)
ozračje/NOUN > atmosfera/NOUN (0.41)
ozvezdje/NOUN > galaktika/NOUN
ozvočenje/NOUN > ozvučenje/NOUN
očala/NOUN > naočale/NOUN
očarljiv/ADJ > neodoljiv/ADJ (0.64)
očarljiv/ADJ > šarmantan/ADJ (0.36)
oče/NOUN > otac/NOUN
očeti/VERB > očiti/VERB
oči/NOUN > oko/NOUN
očistiti/VERB > očistiti/VERB
očiten/ADJ > očit/ADJ
očitno/ADV > očito/ADV
ožigosati/VERB > žigosati/VERB
oživeti/VERB > oživjeti/VERB
oživitev/NOUN > oživljavanje/NOUN (0.61)
oživitev/NOUN > ekranizacija/NOUN (0.39)
oživiti/VERB > oživiti/VERB
oživljati/VERB > oživjeti/VERB
pa/CCONJ > a/CCONJ
pacient/NOUN > pacijent/NOUN
padalec/NOUN > paraglajeder/NOUN
padalstvo/NOUN > paraglajding/NOUN
padanje/NOUN > padanje/NOUN
padati/VERB > padati/VERB
padavina/NOUN > oborina/NOUN (0.75)
padavina/NOUN > količina/NOUN (0.25)
padec/NOUN > pad/NOUN
pajdaš/NOUN > pad/NOUN
paket/NOUN > paket/NOUN
pakiran/ADJ > pakirati/ADJ
pakiranje/NOUN > pakiranje/NOUN
pakistanski/ADJ > pakistanski/ADJ
pakt/NOUN > pakt/NOUN
pala/NOUN > pala/NOUN
palača/NOUN > palača/NOUN
palca/NOUN > pala/NOUN
palec/NOUN > palac/NOUN
palestinski/ADJ > palestinski/ADJ
paleta/NOUN > paleta/NOUN
palica/NOUN > palica/NOUN
palma/NOUN > palma/NOUN
palu/NOUN > pala/NOUN
palčnik/NOUN > patnik/NOUN
pamet/NOUN > pamet/NOUN
pameten/ADJ > pametan/ADJ
pametno/ADV > pametno/ADV
pamfletist/NOUN > pamflet/NOUN
panika/NOUN > panika/NOUN
panonski/ADJ > panonski/ADJ
papaja/NOUN > papaja/NOUN
papiga/NOUN > papiga/NOUN
papir/NOUN > papir/NOUN
papirologija/NOUN > papirologija/NOUN
paprika/NOUN > papa/NOUN
par/ADV > par/ADV
par/NOUN > par/NOUN
para/NOUN > para/NOUN (0.61)
para/NOUN > par/NOUN (0.39)
parada/NOUN > parada/NOUN
paradigma/NOUN > paradigme/NOUN
paragraf/NOUN > paragraf/NOUN
paralelka/NOUN > paralela/NOUN
parameter/NOUN > parametar/NOUN
paraolimpijski/ADJ > paraolimpijski/ADJ
parazit/NOUN > parazit/NOUN
parcela/NOUN > parcela/NOUN
paren/ADJ > paran/ADJ
parfum/NOUN > parfem/NOUN
pariški/ADJ > pariški/ADJ
parjenje/NOUN > parenje/NOUN
park/NOUN > park/NOUN
parka/NOUN > park/NOUN
parket/NOUN > parket/NOUN
parkiran/ADJ > parkirati/ADJ
parkirati/VERB > parkirati/VERB
parlament/NOUN > parlament/NOUN
parlamentarec/NOUN > parlamentarac/NOUN
parlamentaren/ADJ > parlamentaran/ADJ
parmezan/NOUN > parmezan/NOUN
parodirati/VERB > parodirati/VERB
partija/NOUN > partija/NOUN
partijski/ADJ > partijski/ADJ
partizan/ADJ > partizan/ADJ
partizan/NOUN > partizan/NOUN
partizanski/ADJ > partizanski/ADJ
partner/NOUN > partner/NOUN
partnerica/NOUN > partnerica/NOUN
partnerka/NOUN > partnerica/NOUN
partnerski/ADJ > partnerski/ADJ
partnerstvo/NOUN > partnerstvo/NOUN
pas/NOUN > pas/NOUN (0.79)
pas/NOUN > pojas/NOUN (0.21)
pasiven/ADJ > pasivan/ADJ
pasivno/ADV > pasivno/ADV
pasivnost/NOUN > pasivnost/NOUN
past/NOUN > past/NOUN
pasta/NOUN > pasta/NOUN
pasti/VERB > pasti/VERB
pastir/NOUN > pastir/NOUN
pastor/NOUN > pastor/NOUN
pastorek/NOUN > pastor/NOUN
pat/NOUN > pat/NOUN
patent/NOUN > patent/NOUN
patologija/NOUN > patologija/NOUN
patriarh/NOUN > patrijarsa/NOUN
patriot/NOUN > patriot/NOUN
patruljirati/VERB > patrolirati/VERB
paviljon/NOUN > paviljon/NOUN
paziti/VERB > paziti/VERB
paznik/NOUN > službenik/NOUN
peati/VERB > pati/VERB
pecivo/NOUN > pecivo/NOUN
pedagog/NOUN > pedagog/NOUN
pedagogika/NOUN > pedagoga/NOUN
pedagoginja/NOUN > pedagog/NOUN
pega/NOUN > pjega/NOUN
peket/NOUN > paket/NOUN
peklenski/ADJ > paklenski/ADJ
peljati/VERB > voziti/VERB
pena/NOUN > pjena/NOUN
pendrek/NOUN > palica/NOUN
penis/NOUN > penis/NOUN
pentlja/NOUN > pjena/NOUN
penzion/NOUN > odmor/NOUN
pepel/NOUN > pepel/NOUN (0.83)
pepel/NOUN > pepeo/NOUN (0.17)
per/NOUN > perje/NOUN
peres/NOUN > perje/NOUN
peresa/NOUN > perje/NOUN
perfekcionizem/NOUN > perfekcionizam/NOUN
performans/NOUN > performans/NOUN
performansa/NOUN > performansa/NOUN
perioda/NOUN > period/NOUN
peripetija/NOUN > peripetija/NOUN
perje/NOUN > perje/NOUN
perla/NOUN > perla/NOUN
permanentno/ADV > permanentno/ADV
perspektiva/NOUN > perspektiva/NOUN
pes/NOUN > pas/NOUN
pesek/NOUN > pesek/NOUN
pesem/NOUN > pjesma/NOUN
pesmi/NOUN > pjesma/NOUN
pesmica/NOUN > pjesmica/NOUN
pesmija/NOUN > pjesma/NOUN
pesnik/NOUN > pjesnik/NOUN
pesniški/ADJ > pjesnički/ADJ
pesticid/NOUN > pesticid/NOUN
pestiti/VERB > pogoditi/VERB
pet/NUM > pet/NUM
peta/NOUN > peta/NOUN
petarda/NOUN > petarda/NOUN
petdeset/NUM > pedeset/NUM
petdeseti/ADJ > pedeseti/ADJ
petdneven/ADJ > pet/NUM
petek/NOUN > petak/NOUN
peterica/NOUN > peterac/NOUN
peti/ADJ > peti/ADJ
peti/VERB > pjevati/VERB
petica/NOUN > petica/NOUN
peticija/NOUN > peticija/NOUN
petina/NOUN > petina/NOUN
petič/ADV > pjevati/ADV
petje/NOUN > napj/NOUN
petkov/ADJ > pet/ADJ
petkraten/ADJ > peterostruki/ADJ
petnajst/NUM > petnaest/NUM
pevec/NOUN > pjevač/NOUN
pevka/NOUN > pjevačica/NOUN
pevski/ADJ > pjevački/ADJ
peč/NOUN > peć/NOUN
pečat/NOUN > pečat/NOUN
pečenje/NOUN > pečenje/NOUN
pečenka/NOUN > pečenka/NOUN
peči/VERB > peći/VERB
pečica/NOUN > pećnica/NOUN
pečina/NOUN > pećina/NOUN
pešpot/NOUN > put/NOUN
peščen/ADJ > pješčan/ADJ
ph/NOUN > ph/NOUN
pianist/NOUN > pijanist/NOUN
picas/NOUN > pas/NOUN
piflarski/ADJ > štreberski/ADJ
pihati/VERB > pisati/VERB
pijan/ADJ > pijan/ADJ
pijanec/NOUN > pijanac/NOUN
pijača/NOUN > piće/NOUN
pika/NOUN > točka/NOUN
piknik/NOUN > piknik/NOUN
pikro/ADV > duhovito/ADV
piksel/NOUN > piksel/NOUN
pilot/NOUN > pilot/NOUN
pilula/NOUN > pilula/NOUN
pinceta/NOUN > panceta/NOUN
pincetka/NOUN > panceta/NOUN
pionirski/ADJ > pionirski/ADJ
pipa/NOUN > pipa/NOUN
pipica/NOUN > pipa/NOUN
piramida/NOUN > piramida/NOUN
piranski/ADJ > piranski/ADJ
piratstvo/NOUN > pravo/NOUN
pisalen/ADJ > pisan/ADJ
pisan/ADJ > pisati/ADJ (0.61)
pisan/ADJ > pisan/ADJ (0.39)
pisanje/NOUN > pisanje/NOUN (0.63)
pisanje/NOUN > prekrajanje/NOUN (0.37)
pisarna/NOUN > ured/NOUN
pisati/VERB > pisati/VERB
pisava/NOUN > rukopis/NOUN
pisec/NOUN > pisac/NOUN
pisen/ADJ > pisan/ADJ
pismenost/NOUN > pismenost/NOUN
pismo/NOUN > pismo/NOUN
pista/NOUN > pista/NOUN (0.8)
pista/NOUN > pist/NOUN (0.2)
pisto/NOUN > pist/NOUN
pitanje/NOUN > pitanje/NOUN
piti/VERB > piti/VERB
pitje/NOUN > piće/NOUN (0.81)
pitje/NOUN > pijenje/NOUN (0.19)
pivo/NOUN > pivo/NOUN
pička/NOUN > pička/NOUN
plakat/NOUN > plakat/NOUN
plakati/VERB > plakati/VERB
plaketa/NOUN > plaketa/NOUN
plamen/NOUN > plamen/NOUN
plan/NOUN > plan/NOUN
planet/NOUN > planet/NOUN
planetaren/ADJ > planetaran/ADJ
planina/NOUN > planina/NOUN
planinski/ADJ > planinski/ADJ
planiranje/NOUN > planiranje/NOUN
planirati/VERB > planirati/VERB
planiti/VERB > pojuriti/VERB
planjava/NOUN > plan/NOUN
planski/ADJ > planski/ADJ
plast/NOUN > opna/NOUN (0.62)
plast/NOUN > sloj/NOUN (0.38)
plastika/NOUN > plastika/NOUN
plastičen/ADJ > plastičan/ADJ
plastično/ADV > plastično/ADV
plat/NOUN > plata/NOUN
platen/ADJ > platni/ADJ
platforma/NOUN > platforma/NOUN
platnen/ADJ > platni/ADJ
platno/NOUN > platno/NOUN
platnu/NOUN > platna/NOUN (0.76)
platnu/NOUN > plata/NOUN (0.24)
plato/NOUN > plato/NOUN
plav/ADJ > plav/ADJ
plavanje/NOUN > plivanje/NOUN
plavati/VERB > plivati/VERB
plazma/NOUN > plazma/NOUN
plazmatk/NOUN > plazma/NOUN
plača/NOUN > plaća/NOUN
plačan/ADJ > plaćen/ADJ
plačati/VERB > platiti/VERB
plačevanje/NOUN > plaćanje/NOUN
plačevati/VERB > plaćati/VERB
plašč/NOUN > plašt/NOUN
plaža/NOUN > plaža/NOUN
plebiscit/NOUN > plebiscit/NOUN
pleme/NOUN > pleme/NOUN
plemenit/ADJ > plemenit/ADJ
plemenitaš/ADJ > plemenit/ADJ
plemenitost/NOUN > plemenitost/NOUN
plemič/NOUN > plemić/NOUN
plen/NOUN > plijen/NOUN
plenaren/ADJ > plenaran/ADJ
ples/NOUN > ples/NOUN
plesalec/NOUN > plesač/NOUN
plesati/VERB > plesati/VERB
plesen/ADJ > plesni/ADJ
plezalec/NOUN > penjač/NOUN
plezanje/NOUN > penjanje/NOUN
plimovanje/NOUN > plime/NOUN
plimski/ADJ > pliman/ADJ
plin/NOUN > plin/NOUN
plinasto/ADV > plinovito/ADV
plinovod/NOUN > plinovod/NOUN
plinski/ADJ > plinski/ADJ (0.68)
plinski/ADJ > plinovit/ADJ (0.32)
pljuniti/VERB > pljunuti/VERB
pljuvati/VERB > pljuvati/VERB
pljuča/NOUN > pluća/NOUN
pljuče/NOUN > pluća/NOUN
plod/NOUN > plod/NOUN
ploden/ADJ > plodan/ADJ
plodnost/NOUN > plodnost/NOUN
ploha/NOUN > ploha/NOUN (0.83)
ploha/NOUN > pljusak/NOUN (0.17)
ploskati/VERB > plakati/VERB
plovilo/NOUN > plovilo/NOUN
pločnik/NOUN > pločnik/NOUN
plošča/NOUN > ploča/NOUN
ploščica/NOUN > pločica/NOUN
pluralizem/NOUN > pluralizam/NOUN
plus/NOUN > plus/NOUN
pluta/NOUN > plut/NOUN
pluti/VERB > ploviti/VERB (0.42)
pluti/VERB > upasti/VERB (0.34)
pluti/VERB > grabiti/VERB (0.24)
plutje/NOUN > plut/NOUN
po/ADP > nakon/ADP
pobarati/VERB > varati/VERB (0.57)
pobarati/VERB > obarati/VERB (0.43)
pobegniti/VERB > pobjeći/VERB
pobijati/VERB > probijati/VERB
pobiranje/NOUN > biranje/NOUN
pobirati/VERB > birati/VERB
pobiti/VERB > probiti/VERB
poboj/NOUN > boj/NOUN
pobran/ADJ > bran/ADJ
pobrati/VERB > brati/VERB
pobud/NOUN > pobuda/NOUN
pobuda/NOUN > pobuda/NOUN (0.46)
pobuda/NOUN > inicijativa/NOUN (0.38)
pobuda/NOUN > kotačić/NOUN (0.16)
poceni/ADJ > jeftin/ADJ
poceniti/VERB > cijeniti/VERB (0.63)
poceniti/VERB > procijeniti/VERB (0.37)
pod/ADP > pod/ADP
podaja/NOUN > dodavanje/NOUN (0.44)
podaja/NOUN > asistencija/NOUN (0.36)
podaja/NOUN > lopta/NOUN (0.2)
podajanje/NOUN > dodavanje/NOUN (0.58)
podajanje/NOUN > davanje/NOUN (0.42)
podajati/VERB > dodavati/VERB (0.59)
podajati/VERB > davati/VERB (0.41)
podariti/VERB > dati/VERB
podatek/NOUN > podatak/NOUN
podati/VERB > dodati/VERB (0.6)
podati/VERB > priopćiti/VERB (0.4)
podatkoven/ADJ > podatkovni/ADJ
podcenjen/ADJ > podcijeniti/ADJ
podcenjevati/VERB > podcjenjivati/VERB
podelitev/NOUN > dodjela/NOUN
podeliti/VERB > podijeliti/VERB
podeljen/ADJ > podijeljen/ADJ
podeljevati/VERB > odobravati/VERB (0.56)
podeljevati/VERB > prestati/VERB (0.44)
podhranjenost/NOUN > pothranjenost/NOUN
podiplomski/ADJ > diplomski/ADJ
podirati/VERB > dirati/VERB
podjetje/NOUN > tvrtka/NOUN
podjetnik/NOUN > poduzetnik/NOUN
podkovan/ADJ > potkovati/ADJ
podkupovanje/NOUN > kupovanje/NOUN
podlaga/NOUN > temelj/NOUN
podloga/NOUN > podloga/NOUN
podmornica/NOUN > podmornica/NOUN
podmorski/ADJ > podmorski/ADJ
podnapis/NOUN > potpis/NOUN
podneben/ADJ > klimatski/ADJ
podnebje/NOUN > podne/NOUN
podoba/NOUN > imidž/NOUN
podoben/ADJ > sličan/ADJ
podobno/ADV > slično/ADV
pododbor/NOUN > pododbor/NOUN
podpiranje/NOUN > podržavanje/NOUN
podpirati/VERB > podržavati/VERB (0.66)
podpirati/VERB > podržati/VERB (0.17)
podpirati/VERB > poduprijeti/VERB (0.17)
podpis/NOUN > potpis/NOUN (0.77)
podpis/NOUN > potpisivanje/NOUN (0.23)
podpisan/ADJ > potpisati/ADJ
podpisati/VERB > potpisati/VERB (0.81)
podpisati/VERB > potpisivati/VERB (0.19)
podpisnica/NOUN > potpisnica/NOUN
podpisovanje/NOUN > potpisivanje/NOUN
podpolkovnik/NOUN > potpukovnik/NOUN
podpora/NOUN > potpora/NOUN (0.57)
podpora/NOUN > podrška/NOUN (0.43)
podpornik/NOUN > pristaša/NOUN (0.76)
podpornik/NOUN > pristalica/NOUN (0.24)
podpredsednica/NOUN > potpredsjednica/NOUN
podpredsednik/NOUN > potpredsjednik/NOUN
podpreti/VERB > podržati/VERB (0.54)
podpreti/VERB > poduprijeti/VERB (0.32)
podpreti/VERB > pružiti/VERB (0.14)
podprt/ADJ > podržati/ADJ
podrediti/VERB > podrediti/VERB
podreti/VERB > prestići/VERB (0.41)
podreti/VERB > oboriti/VERB (0.35)
podreti/VERB > pogoditi/VERB (0.24)
podrgniti/VERB > podvrgnuti/VERB
podroben/ADJ > podroban/ADJ (0.82)
podroben/ADJ > detaljan/ADJ (0.18)
podrobno/ADV > podrobno/ADV (0.73)
podrobno/ADV > detaljno/ADV (0.27)
podrobnost/NOUN > pojedinost/NOUN (0.68)
podrobnost/NOUN > detalj/NOUN (0.32)
področje/NOUN > područje/NOUN
podrtje/NOUN > postaja/NOUN
podružnica/NOUN > podružnica/NOUN
podržati/VERB > podržati/VERB
podtakniti/VERB > potaknuti/VERB (0.78)
podtakniti/VERB > zapasti/VERB (0.22)
podtip/NOUN > tip/NOUN
podučiti/VERB > podučiti/VERB
podvajati/VERB > udvostručivati/VERB
podvig/NOUN > podvig/NOUN (0.7)
podvig/NOUN > pothvat/NOUN (0.3)
podvoden/ADJ > podvodan/ADJ
podvojitev/NOUN > povećanje/NOUN
podvojiti/VERB > udvostručiti/VERB
podvozje/NOUN > podvozje/NOUN
podzemen/ADJ > podzeman/ADJ
podzemlje/NOUN > podzemlje/NOUN
podžigati/VERB > potaknuti/VERB
podžupan/NOUN > župan/NOUN
poenostaviti/VERB > pojednostaviti/VERB
poenostavljeno/ADV > pojednostavljeno/ADV
poetika/NOUN > poetika/NOUN
poetičen/ADJ > poetski/ADJ
poezija/NOUN > poezija/NOUN
pogajanje/NOUN > pregovor/NOUN
pogajati/VERB > pogađati/VERB (0.61)
pogajati/VERB > pregovarati/VERB (0.39)
poganjati/VERB > određivati/VERB
poganjek/NOUN > pogan/NOUN
poganski/ADJ > poganski/ADJ
pogasiti/VERB > gasiti/VERB
poglabljati/VERB > povećavati/VERB
poglavar/NOUN > poglavar/NOUN
poglavje/NOUN > poglavlje/NOUN
pogled/NOUN > pogled/NOUN
pogledati/VERB > pogledati/VERB
pogledovati/VERB > pogledavati/VERB
pogodba/NOUN > ugovor/NOUN (0.76)
pogodba/NOUN > dogovor/NOUN (0.24)
pogodben/ADJ > pogodan/ADJ
pogodbenik/NOUN > izvođač/NOUN
pogoj/NOUN > okolnost/NOUN (0.44)
pogoj/NOUN > uvjet/NOUN (0.38)
pogoj/NOUN > preduvjet/NOUN (0.18)
pogojen/ADJ > uvjetovati/ADJ
pogon/NOUN > pogon/NOUN
pogonski/ADJ > pogonski/ADJ
pogost/ADJ > čest/ADJ
pogosto/ADV > često/ADV
pogostost/NOUN > frekvencija/NOUN
pogovarjati/VERB > razgovarati/VERB (0.75)
pogovarjati/VERB > obraćati/VERB (0.25)
pogovor/NOUN > razgovor/NOUN (0.7)
pogovor/NOUN > pregovor/NOUN (0.3)
pogovoren/ADJ > razgovoran/ADJ (0.65)
pogovoren/ADJ > govoran/ADJ (0.35)
pogovoriti/VERB > govoriti/VERB
pogrezanje/NOUN > rezanje/NOUN
pogrezati/VERB > rezati/VERB
pogrešan/ADJ > pogrešan/ADJ
pogrešati/VERB > nedostajati/VERB (0.54)
pogrešati/VERB > pogriješiti/VERB (0.46)
poguben/ADJ > poguban/ADJ
pogum/NOUN > hrabrost/NOUN
pogumen/ADJ > hrabr/ADJ
pogumno/ADV > hrabro/ADV
pohod/NOUN > pohod/NOUN
pohodniški/ADJ > planinarski/ADJ (0.51)
pohodniški/ADJ > pješački/ADJ (0.49)
pohodništvo/NOUN > planinarenje/NOUN
pohvala/NOUN > pohvala/NOUN
pohvalen/ADJ > pohvalan/ADJ
pohvaliti/VERB > pohvaliti/VERB
pohvalno/ADV > pohvalno/ADV
poigravati/VERB > igrati/VERB (0.59)
poigravati/VERB > poigrati/VERB (0.41)
poimenovan/ADJ > imenovati/ADJ
poimenovanje/NOUN > imenovanje/NOUN
poimenovati/VERB > imenovati/VERB (0.58)
poimenovati/VERB > nazvati/VERB (0.42)
poiskati/VERB > koncentrirati/VERB
poizkusno/ADV > pokusno/ADV
poizkušati/VERB > pokušavati/VERB
poizvedba/NOUN > provedba/NOUN
pojasnilo/NOUN > pojas/NOUN
pojasniti/VERB > pojasniti/VERB (0.75)
pojasniti/VERB > reći/VERB (0.25)
pojav/NOUN > pojava/NOUN (0.55)
pojav/NOUN > uspon/NOUN (0.24)
pojav/NOUN > fenomen/NOUN (0.21)
pojava/NOUN > pojava/NOUN
pojaviti/VERB > pojaviti/VERB
pojavljanje/NOUN > pojavljivanje/NOUN
pojavljati/VERB > pojavljivati/VERB (0.63)
pojavljati/VERB > postajati/VERB (0.37)
pojem/NOUN > pojam/NOUN
pojesti/VERB > pojesti/VERB
pojšter/NOUN > poster/NOUN
pokal/NOUN > kup/NOUN (0.75)
pokal/NOUN > pokal/NOUN (0.25)
pokazati/VERB > pokazati/VERB (0.83)
pokazati/VERB > pokazivati/VERB (0.17)
poker/NOUN > poker/NOUN
pokimati/VERB > poimati/VERB (0.68)
pokimati/VERB > imati/VERB (0.32)
poklekniti/VERB > pokleknuti/VERB
poklicati/VERB > kontaktirati/VERB (0.61)
poklicati/VERB > pozvati/VERB (0.39)
poklicen/ADJ > profesionalan/ADJ (0.57)
poklicen/ADJ > umjetnički/ADJ (0.43)
pokloniti/VERB > pokloniti/VERB
poklopec/NOUN > poklopac/NOUN
pokoj/NOUN > pokoj/NOUN
pokojen/ADJ > pokojni/ADJ
pokončen/ADJ > konačan/ADJ (0.78)
pokončen/ADJ > uspravan/ADJ (0.22)
pokončno/ADV > konačno/ADV (0.75)
pokončno/ADV > uspravno/ADV (0.25)
pokopan/ADJ > pokopati/ADJ
pokopati/VERB > pokupiti/VERB
pokositi/VERB > pokositi/VERB
pokrajina/NOUN > pokrajina/NOUN (0.81)
pokrajina/NOUN > krajolika/NOUN (0.19)
pokrajinski/ADJ > pokrajinski/ADJ
pokret/NOUN > pokret/NOUN
pokrit/ADJ > pokriti/ADJ
pokriti/VERB > pokriti/VERB
pokrivalo/NOUN > pokrivalo/NOUN
pokrivanje/NOUN > pokrivanje/NOUN
pokrivati/VERB > pokrivati/VERB
pokrov/NOUN > pokrov/NOUN
pokroviteljstvo/NOUN > pokroviteljstvo/NOUN
pokvariti/VERB > pokvariti/VERB
pokvarjen/ADJ > pokvariti/ADJ (0.71)
pokvarjen/ADJ > pokvaren/ADJ (0.29)
pol/NOUN > preokret/NOUN
pola/ADV > pola/ADV
polariziran/ADJ > polarizirajući/ADJ
polarizirati/VERB > polarizirati/VERB
poldrug/ADJ > drugi/ADJ
poledeneel/ADJ > poleđen/ADJ
poleg/ADP > osim/ADP
polemika/NOUN > polemika/NOUN
poleten/ADJ > ljetni/ADJ (0.64)
poleten/ADJ > ljetan/ADJ (0.21)
poleten/ADJ > poletan/ADJ (0.14)
poletje/NOUN > ljeto/NOUN
polfinale/NOUN > polufinale/NOUN (0.43)
polfinale/NOUN > polufinalo/NOUN (0.37)
polfinale/NOUN > finale/NOUN (0.2)
polfinalen/ADJ > finalan/ADJ
polglasno/ADV > glasno/ADV
polica/NOUN > polica/NOUN
policaj/NOUN > polica/NOUN
policija/NOUN > policija/NOUN
policijski/ADJ > policijski/ADJ
policist/NOUN > policajac/NOUN (0.7)
policist/NOUN > policija/NOUN (0.3)
poligon/NOUN > poligon/NOUN
politik/NOUN > političar/NOUN
politika/NOUN > politika/NOUN
političen/ADJ > politički/ADJ
političnoraziskovalen/ADJ > politički/ADJ
polje/NOUN > polje/NOUN
poljski/ADJ > poljski/ADJ
polleten/ADJ > poletan/ADJ
poln/ADJ > pun/ADJ
polniti/VERB > puniti/VERB
polnjenje/NOUN > punjenje/NOUN
polno/ADV > puno/ADV
polnoletnost/NOUN > punoljetnost/NOUN
polnopraven/ADJ > punopravan/ADJ
polobla/NOUN > polutca/NOUN
polotok/NOUN > poluotok/NOUN
polovica/NOUN > polovica/NOUN
položaj/NOUN > položaj/NOUN
položen/ADJ > položiti/ADJ
položiti/VERB > položiti/VERB
polčas/NOUN > poluvrijeme/NOUN
pomagati/VERB > pomoći/VERB (0.81)
pomagati/VERB > pomagati/VERB (0.19)
pomagač/NOUN > pomagač/NOUN
pomakniti/VERB > pomaknuti/VERB
pomanjkanje/NOUN > manjak/NOUN (0.45)
pomanjkanje/NOUN > nedostatak/NOUN (0.42)
pomanjkanje/NOUN > pomanjkanje/NOUN (0.12)
pomanjkljiv/ADJ > neispravan/ADJ
pomanjkljivost/NOUN > nedostatak/NOUN
pomemben/ADJ > važan/ADJ
pomembnost/NOUN > važnost/NOUN
pomen/NOUN > značenje/NOUN (0.72)
pomen/NOUN > važnost/NOUN (0.28)
pomeniti/VERB > značiti/VERB
pomensko/ADV > pomno/ADV
pomeriti/VERB > mjeriti/VERB
pomesti/VERB > pomesti/VERB
pomešati/VERB > pomiješati/VERB
pomikati/VERB > kretati/VERB (0.53)
pomikati/VERB > prelaziti/VERB (0.47)
pomilovanje/NOUN > milovanje/NOUN
pomiriti/VERB > pomiriti/VERB
pomirjanje/NOUN > pomirenje/NOUN
pomirjevalo/NOUN > sedativ/NOUN
pomislek/NOUN > zabrinutost/NOUN
pomisliti/VERB > pomišljati/VERB (0.56)
pomisliti/VERB > pomisliti/VERB (0.44)
pomišljaj/NOUN > verzija/NOUN
pomorski/ADJ > pomorski/ADJ
pomoč/NOUN > pomoć/NOUN
pomočnica/NOUN > pomoćnica/NOUN
pomočnik/NOUN > pomoćnik/NOUN
pompozen/ADJ > nadmeni/ADJ
pomuditi/VERB > ponuditi/VERB
pomurski/ADJ > murski/ADJ
ponarediti/VERB > narediti/VERB
ponavadi/ADV > ponad/ADV
ponavljajoč/ADJ > ponavljajući/ADJ
ponavljati/VERB > ponavljati/VERB
ponašati/VERB > ponašati/VERB
ponedeljek/NOUN > ponedjeljak/NOUN
ponedeljkova/NOUN > ponedjeljak/NOUN
ponekod/ADV > ponekad/ADV
ponesrečiti/VERB > stradati/VERB
ponižan/ADJ > ponizan/ADJ
ponižanje/NOUN > sramota/NOUN
ponižen/ADJ > ponizan/ADJ
ponižno/ADV > ponizno/ADV
ponižnost/NOUN > poniznost/NOUN
ponorčevati/VERB > ismijavati/VERB
ponos/NOUN > ponos/NOUN
ponosen/ADJ > ponosan/ADJ
ponosno/ADV > ponosno/ADV
ponoven/ADJ > ponovan/ADJ
ponoviti/VERB > ponoviti/VERB
ponovno/ADV > ponovno/ADV
ponoči/ADV > noću/ADV (0.63)
ponoči/ADV > navečer/ADV (0.37)
ponudba/NOUN > ponuda/NOUN (0.77)
ponudba/NOUN > asortiman/NOUN (0.23)
ponuditi/VERB > ponuditi/VERB
ponudnik/NOUN > pružatelj/NOUN (0.77)
ponudnik/NOUN > davatelj/NOUN (0.23)
ponujan/ADJ > ponuđen/ADJ
ponujati/VERB > nuditi/VERB
ponujen/ADJ > ponuđen/ADJ
pooblastilo/NOUN > ovlast/NOUN
pooblaščen/ADJ > povlašten/ADJ
poolimpijski/ADJ > olimpijski/ADJ
pop/NOUN > pop/NOUN
popačiti/VERB > izobličiti/VERB
popek/NOUN > pop/NOUN
popeljati/VERB > odvesti/VERB
popis/NOUN > popis/NOUN (0.55)
popis/NOUN > potpis/NOUN (0.45)
popisati/VERB > potpisati/VERB (0.64)
popisati/VERB > pisati/VERB (0.36)
popisovanje/NOUN > potpisivanje/NOUN
popiti/VERB > popiti/VERB
poplava/NOUN > poplava/NOUN
poplačati/VERB > plaćati/VERB
poplesavati/VERB > plesati/VERB
popoldne/ADV > navečer/ADV
popolen/ADJ > potpun/ADJ
popoln/ADJ > potpun/ADJ
popolniti/VERB > puniti/VERB (0.67)
popolniti/VERB > popuniti/VERB (0.33)
popolno/ADV > potpuno/ADV
popolnoma/ADV > potpuno/ADV
popolnost/NOUN > potpunost/NOUN
popotnik/NOUN > putnik/NOUN
popotnikov/ADJ > putnikov/ADJ
popotniški/ADJ > putnički/ADJ
popotovanje/NOUN > putovanje/NOUN
popotresen/ADJ > potresan/ADJ (0.42)
popotresen/ADJ > naknadan/ADJ (0.42)
popotresen/ADJ > potresen/ADJ (0.15)
poprava/NOUN > popravljanje/NOUN
popravek/NOUN > popravak/NOUN
popraviti/VERB > popraviti/VERB (0.82)
popraviti/VERB > ispraviti/VERB (0.18)
popravljanje/NOUN > popravljanje/NOUN
popravljati/VERB > popravljati/VERB
poprijemati/VERB > primati/VERB (0.52)
poprijemati/VERB > poprimiti/VERB (0.48)
poprsje/NOUN > poprsje/NOUN
populacija/NOUN > populacija/NOUN
popularen/ADJ > popularan/ADJ
popularnost/NOUN > popularnost/NOUN
popust/NOUN > popust/NOUN
popustiti/VERB > popuštati/VERB (0.46)
popustiti/VERB > popustiti/VERB (0.44)
popustiti/VERB > ignorirati/VERB (0.096)
popuščanje/NOUN > puštanje/NOUN
popuščati/VERB > popuštati/VERB
poraba/NOUN > trošenje/NOUN
porabiti/VERB > postati/VERB (0.34)
porabiti/VERB > potrošiti/VERB (0.34)
porabiti/VERB > postaviti/VERB (0.33)
porabljati/VERB > postavljati/VERB (0.77)
porabljati/VERB > trošiti/VERB (0.23)
porabljen/ADJ > postavljen/ADJ
porajati/VERB > postajati/VERB (0.59)
porajati/VERB > porađati/VERB (0.23)
porajati/VERB > postavljati/VERB (0.18)
porast/NOUN > porast/NOUN
porasti/VERB > porasti/VERB
poravnati/VERB > poravnati/VERB
poravnava/NOUN > nagodba/NOUN
poraz/NOUN > poraz/NOUN
poraziti/VERB > poraziti/VERB
poraženec/NOUN > gubitnik/NOUN
porcija/NOUN > porcija/NOUN
poreden/ADJ > redni/ADJ
poreklo/NOUN > porijeklo/NOUN
porezan/ADJ > porezan/ADJ
porezati/VERB > rezati/VERB (0.82)
porezati/VERB > srezati/VERB (0.18)
poriniti/VERB > ubaciti/VERB
porjaviti/VERB > postaviti/VERB
porod/NOUN > porod/NOUN
poroditi/VERB > poroditi/VERB
porodnišnica/NOUN > porodica/NOUN (0.83)
porodnišnica/NOUN > sklonište/NOUN (0.17)
porogati/VERB > rugati/VERB
porojevati/VERB > postojati/VERB
porok/NOUN > porok/NOUN
poroka/NOUN > poruka/NOUN (0.68)
poroka/NOUN > brak/NOUN (0.32)
poročanje/NOUN > izvješće/NOUN
poročati/VERB > priopćiti/VERB (0.39)
poročati/VERB > izvijestiti/VERB (0.38)
poročati/VERB > izvještavati/VERB (0.23)
poročen/ADJ > oženiti/ADJ (0.61)
poročen/ADJ > udati/ADJ (0.39)
poročevalec/NOUN > izvjestitelj/NOUN
poročilo/NOUN > izvješće/NOUN
poročiti/VERB > oženiti/VERB (0.39)
poročiti/VERB > poručiti/VERB (0.33)
poročiti/VERB > vjenčati/VERB (0.27)
port/NOUN > port/NOUN
portal/NOUN > portal/NOUN
portfelj/NOUN > portfelj/NOUN
portfolio/NOUN > portfolio/NOUN
portret/NOUN > portret/NOUN
portugalski/ADJ > portugalski/ADJ
porušen/ADJ > srušen/ADJ
porušiti/VERB > rušiti/VERB (0.55)
porušiti/VERB > srušiti/VERB (0.45)
posadka/NOUN > posada/NOUN
posamezen/ADJ > izoliran/ADJ (0.48)
posamezen/ADJ > pojedinačan/ADJ (0.39)
posamezen/ADJ > konkretan/ADJ (0.13)
posameznik/NOUN > pojedinac/NOUN
posamičen/ADJ > pojedinačan/ADJ
posavski/ADJ > savski/ADJ
posebej/ADV > posebno/ADV
poseben/ADJ > poseban/ADJ
posebno/ADV > posebno/ADV
posebnost/NOUN > posebnost/NOUN
posedovanje/NOUN > posjedovanje/NOUN
posedovati/VERB > posjedovati/VERB
poseg/NOUN > intervencija/NOUN
posel/NOUN > ugovor/NOUN
poseljen/ADJ > naseiti/ADJ
posest/NOUN > posjed/NOUN
posestv/NOUN > objekt/NOUN (0.6)
posestv/NOUN > posjet/NOUN (0.4)
posestvo/NOUN > imanje/NOUN (0.58)
posestvo/NOUN > posjed/NOUN (0.42)
posiliti/VERB > silovati/VERB
posilstvo/NOUN > silovanje/NOUN
poskakovati/VERB > skakati/VERB
poskenirati/VERB > skenirati/VERB
poskočiti/VERB > skočiti/VERB
poskrbeti/VERB > postarati/VERB (0.4)
poskrbeti/VERB > suzbiti/VERB (0.3)
poskrbeti/VERB > ostvarivati/VERB (0.3)
poskrivati/VERB > pokrivati/VERB
poskus/NOUN > pokušaj/NOUN
poskusen/ADJ > eksperimentalan/ADJ
poskusiti/VERB > pokušati/VERB
poskusno/ADV > pokusno/ADV
poskušati/VERB > pokušati/VERB (0.55)
poskušati/VERB > pokušavati/VERB (0.45)
poslabšanje/NOUN > pogoršavanje/NOUN
posladek/NOUN > sladak/NOUN
poslan/ADJ > poslati/ADJ
poslanec/NOUN > zastupnik/NOUN
poslanka/NOUN > poslanica/NOUN
poslati/VERB > poslati/VERB
poslavljanje/NOUN > suza/NOUN
posle/ADP > poslije/ADP
posledica/NOUN > posljedica/NOUN
posledično/ADV > posljedično/ADV
poslednji/ADJ > posljedni/ADJ (0.55)
poslednji/ADJ > posljednji/ADJ (0.45)
poslej/ADV > poslije/ADV
poslikava/NOUN > slika/NOUN
poslovalnica/NOUN > poslovnica/NOUN
poslovanje/NOUN > poslovanje/NOUN
poslovati/VERB > poslovati/VERB
posloven/ADJ > poslovan/ADJ
posloviti/VERB > poslovati/VERB
poslovno/ADV > poslovno/ADV
posluh/NOUN > sluh/NOUN
posluha/NOUN > sluh/NOUN
poslušaj/NOUN > slušaj/NOUN
poslušanje/NOUN > slušanje/NOUN
poslušati/VERB > poslušati/VERB (0.82)
poslušati/VERB > slušati/VERB (0.18)
posnemanje/NOUN > snimanje/NOUN
posnemati/VERB > snimati/VERB
posnetek/NOUN > snimka/NOUN
posneti/VERB > postati/VERB (0.41)
posneti/VERB > snimiti/VERB (0.31)
posneti/VERB > ponijeti/VERB (0.28)
posoda/NOUN > posuda/NOUN
posoditi/VERB > posuditi/VERB
posodobiti/VERB > posuditi/VERB
posodobljen/ADJ > ažurirati/ADJ
posojati/VERB > posuti/VERB
pospešiti/VERB > pospješiti/VERB (0.74)
pospešiti/VERB > pojačavati/VERB (0.26)
pospraviti/VERB > postaviti/VERB (0.54)
pospraviti/VERB > postati/VERB (0.46)
pospravljanje/NOUN > postavljanje/NOUN
pospravljati/VERB > postavljati/VERB
pospremiti/VERB > uslijediti/VERB
posrednik/NOUN > posrednik/NOUN
posredno/ADV > posredno/ADV
posredovanje/NOUN > posredovanje/NOUN (0.78)
posredovanje/NOUN > slanje/NOUN (0.22)
posredovati/VERB > posredovati/VERB (0.67)
posredovati/VERB > riješiti/VERB (0.18)
posredovati/VERB > pružiti/VERB (0.15)
posrkati/VERB > pokopasti/VERB (0.51)
posrkati/VERB > poricati/VERB (0.27)
posrkati/VERB > srati/VERB (0.23)
post/NOUN > post/NOUN
postaja/NOUN > postaja/NOUN
postajališče/NOUN > stajalište/NOUN
postajati/VERB > postajati/VERB (0.83)
postajati/VERB > postati/VERB (0.17)
postanek/NOUN > postanak/NOUN (0.56)
postanek/NOUN > zaustavljanje/NOUN (0.24)
postanek/NOUN > posjet/NOUN (0.2)
postaniti/VERB > postati/VERB
postati/VERB > postati/VERB
postava/NOUN > postava/NOUN
postavitev/NOUN > postava/NOUN
postaviti/VERB > postaviti/VERB
postavka/NOUN > postavka/NOUN
postavljanje/NOUN > postavljanje/NOUN
postavljati/VERB > postavljati/VERB
postavljen/ADJ > postavljen/ADJ (0.81)
postavljen/ADJ > postaviti/ADJ (0.19)
postelja/NOUN > postelja/NOUN (0.83)
postelja/NOUN > smještaj/NOUN (0.17)
posteljnina/NOUN > posteljina/NOUN
postojanka/NOUN > stražarnica/NOUN
postopanje/NOUN > postupanje/NOUN
postopati/VERB > postupiti/VERB
postopek/NOUN > postupak/NOUN
postopen/ADJ > postupan/ADJ
postopno/ADV > postupno/ADV
postrv/NOUN > post/NOUN
posušen/ADJ > sušan/ADJ
posvariti/VERB > poslati/VERB
posvet/NOUN > savjet/NOUN
posvetiti/VERB > posvetiti/VERB
posvetovanje/NOUN > savjetovanje/NOUN
posvetovati/VERB > savjetovati/VERB
posvečen/ADJ > posvetiti/ADJ
posvojiti/VERB > posvojiti/VERB
pot/NOUN > put/NOUN (0.81)
pot/NOUN > putanja/NOUN (0.19)
potapljanje/NOUN > potapanje/NOUN (0.55)
potapljanje/NOUN > ronjenje/NOUN (0.45)
potapljati/VERB > roniti/VERB (0.55)
potapljati/VERB > skočiti/VERB (0.45)
potapljač/NOUN > skakač/NOUN
potegniti/VERB > potegnuti/VERB
potegovati/VERB > kandidirati/VERB (0.7)
potegovati/VERB > natjecati/VERB (0.3)
potekati/VERB > odvijati/VERB (0.49)
potekati/VERB > događati/VERB (0.26)
potekati/VERB > trajati/VERB (0.25)
potem/ADV > nakon/SCONJ
potencial/NOUN > potencijal/NOUN
potencialen/ADJ > potencijalan/ADJ
potencialno/ADV > potencijalno/ADV
potepanje/NOUN > potapanje/NOUN
potepati/VERB > povrijediti/VERB
poteza/NOUN > potez/NOUN (0.74)
poteza/NOUN > pretenzija/NOUN (0.26)
poteči/VERB > poteći/VERB
potiskanje/NOUN > tiskanje/NOUN
potiskati/VERB > tiskati/VERB
potisniti/VERB > potiskivati/VERB
potnik/NOUN > putnik/NOUN
potniški/ADJ > putnički/ADJ
potolažiti/VERB > potužiti/VERB
potomstvo/NOUN > potomstvo/NOUN
potopis/NOUN > putopis/NOUN
potopiti/VERB > potopiti/VERB (0.78)
potopiti/VERB > poraziti/VERB (0.22)
potovalen/ADJ > putnički/ADJ
potovanje/NOUN > putovanje/NOUN
potovati/VERB > putovati/VERB
potožiti/VERB > potužiti/VERB
potrditev/NOUN > potvrda/NOUN
potrditi/VERB > potvrditi/VERB
potreba/NOUN > potreba/NOUN
potreben/ADJ > potreban/ADJ
potrebno/ADV > potrebno/ADV
potrebovati/VERB > trebati/VERB
potrebščina/NOUN > potrepština/NOUN
potrepljati/VERB > potapšati/VERB
potres/NOUN > potres/NOUN
potresen/ADJ > potresen/ADJ (0.54)
potresen/ADJ > potresan/ADJ (0.34)
potresen/ADJ > seizmički/ADJ (0.12)
potresti/VERB > potresati/VERB (0.64)
potresti/VERB > potresti/VERB (0.36)
potrjen/ADJ > potvrditi/ADJ (0.52)
potrjen/ADJ > nepotvrditi/ADJ (0.48)
potrkati/VERB > poticati/VERB
potrošiti/VERB > potrošiti/VERB
potrošnik/NOUN > potrošač/NOUN
potrošniški/ADJ > potrošački/ADJ
potrošnja/NOUN > potrošnja/NOUN
potrpljenje/NOUN > trpljenje/NOUN
potruditi/VERB > truditi/VERB (0.67)
potruditi/VERB > potruditi/VERB (0.33)
poudarek/NOUN > udar/NOUN
poudariti/VERB > udariti/VERB (0.37)
poudariti/VERB > napomenuti/VERB (0.32)
poudariti/VERB > naglasiti/VERB (0.31)
poudarjanje/NOUN > udaranje/NOUN
poudarjati/VERB > udarati/VERB (0.81)
poudarjati/VERB > udariti/VERB (0.19)
pouk/NOUN > pouka/NOUN
pouka/NOUN > pouka/NOUN
poučen/ADJ > poučan/ADJ
poučevanje/NOUN > poučavanje/NOUN
poučevati/VERB > poučavati/VERB (0.72)
poučevati/VERB > podučavati/VERB (0.28)
poučiti/VERB > poučiti/VERB
povabiti/VERB > pozvati/VERB
povabljen/ADJ > pozvan/ADJ
povaljati/VERB > valjati/VERB
povedati/VERB > reći/VERB (0.53)
povedati/VERB > izjaviti/VERB (0.47)
povelje/NOUN > povelja/NOUN
poveljnica/NOUN > zapovjednica/NOUN
poverjenica/NOUN > povjerenica/NOUN
povesiti/VERB > povesti/VERB (0.63)
povesiti/VERB > stajati/VERB (0.37)
povest/NOUN > povijest/NOUN
povesti/VERB > povesti/VERB
povezan/ADJ > povezan/ADJ (0.66)
povezan/ADJ > povezati/ADJ (0.34)
povezanost/NOUN > povezanost/NOUN
povezati/VERB > povezati/VERB
povezava/NOUN > veza/NOUN
povezljivost/NOUN > povezivost/NOUN
povezniti/VERB > povezati/VERB
povezovanje/NOUN > povezivanje/NOUN
povezovati/VERB > povezivati/VERB
povečan/ADJ > povećan/ADJ (0.76)
povečan/ADJ > povećati/ADJ (0.24)
povečanje/NOUN > povećanje/NOUN (0.81)
povečanje/NOUN > podizanje/NOUN (0.19)
povečati/VERB > povećati/VERB
povečevalen/ADJ > povećan/ADJ
povečevanje/NOUN > povećanje/NOUN
povečevati/VERB > povećati/VERB
povišan/ADJ > povišen/ADJ
povišati/VERB > poviti/VERB
povleči/VERB > privlačiti/VERB
povod/NOUN > povod/NOUN
povojen/ADJ > vojan/ADJ
povorka/NOUN > povorka/NOUN
povoziti/VERB > voziti/VERB
povprečen/ADJ > prosječan/ADJ
povprečje/NOUN > prosjek/NOUN
povprečno/ADV > poprilično/ADV
povratek/NOUN > povratak/NOUN
povraten/ADJ > povratan/ADJ
povrniti/VERB > povratiti/VERB (0.82)
povrniti/VERB > vrati/VERB (0.18)
površina/NOUN > površina/NOUN
površinski/ADJ > površinski/ADJ
površje/NOUN > površina/NOUN
površno/ADV > površno/ADV
povsem/ADV > potpuno/ADV (0.53)
povsem/ADV > žalosno/ADV (0.23)
povsem/ADV > uvelike/ADV (0.23)
povsod/ADV > posvuda/ADV
povzdigniti/VERB > podignuti/VERB
povzeti/VERB > poviti/VERB
povzročati/VERB > uzrokovati/VERB (0.82)
povzročati/VERB > povećavati/VERB (0.18)
povzročiti/VERB > uzrokovati/VERB
pozaba/NOUN > zaborav/NOUN
pozabiti/VERB > zaboraviti/VERB (0.83)
pozabiti/VERB > zabiti/VERB (0.17)
pozabljen/ADJ > zaboraviti/ADJ
pozanimati/VERB > zanimati/VERB (0.7)
pozanimati/VERB > raspitati/VERB (0.3)
pozdrav/NOUN > pozdrav/NOUN
pozdraven/ADJ > pozdravan/ADJ (0.8)
pozdraven/ADJ > pozdravni/ADJ (0.2)
pozdraviti/VERB > pozdraviti/VERB
pozdravljati/VERB > pozdravljati/VERB
pozeba/NOUN > zeba/NOUN
pozen/ADJ > naknadni/ADJ
pozicija/NOUN > pozicija/NOUN
pozicioniranje/NOUN > pozicioniranje/NOUN
pozidavati/VERB > pozivati/VERB (0.56)
pozidavati/VERB > pozvati/VERB (0.44)
pozitiven/ADJ > pozitivan/ADJ
pozitivno/ADV > pozitivno/ADV
poziv/NOUN > poziv/NOUN
pozivati/VERB > pozvati/VERB (0.76)
pozivati/VERB > pozivati/VERB (0.24)
poznan/ADJ > poznat/ADJ
poznat/ADJ > poznat/ADJ
poznati/VERB > poznati/VERB (0.43)
poznati/VERB > znati/VERB (0.33)
poznati/VERB > poznavati/VERB (0.24)
poznavanje/NOUN > poznavanje/NOUN
pozno/ADV > kasno/ADV
pozoren/ADJ > pozoran/ADJ (0.79)
pozoren/ADJ > speman/ADJ (0.21)
pozorno/ADV > pozorno/ADV
pozornost/NOUN > pozornost/NOUN
pozvati/VERB > pozvati/VERB
pozvoniti/VERB > pozvoniti/VERB
počakati/VERB > čekati/VERB
počasen/ADJ > počasni/ADJ (0.71)
počasen/ADJ > spor/ADJ (0.29)
počastiti/VERB > počastiti/VERB
počaščen/ADJ > počaštiti/ADJ
počesati/VERB > česti/VERB
početi/VERB > početi/VERB (0.59)
početi/VERB > raditi/VERB (0.29)
početi/VERB > činiti/VERB (0.13)
počivati/VERB > počivati/VERB (0.82)
počivati/VERB > odmarati/VERB (0.18)
počutiti/VERB > osjećati/VERB
počutje/NOUN > zdravlje/NOUN
pošaliti/VERB > šaliti/VERB
pošiljanje/NOUN > korištenje/NOUN
pošiljati/VERB > slati/VERB
pošiljka/NOUN > pošiljka/NOUN
poškodba/NOUN > ozljeda/NOUN
poškodovan/ADJ > ozlijediti/ADJ (0.56)
poškodovan/ADJ > ozlijeđen/ADJ (0.44)
poškodovati/VERB > ozlijediti/VERB
pošljati/VERB > poslati/VERB
pošta/NOUN > pošta/NOUN
pošten/ADJ > pošten/ADJ
pošteno/ADV > pošteno/ADV
poštev/NOUN > pošta/NOUN
požar/NOUN > požar/NOUN
poželeti/VERB > poželjeti/VERB
požrtvovalnost/NOUN > požrtvovnost/NOUN
prag/NOUN > prag/NOUN
prah/NOUN > prah/NOUN
praizvedba/NOUN > praizvedba/NOUN
praks/NOUN > praksa/NOUN
praksa/NOUN > praksa/NOUN
prakticirati/VERB > prakticirati/VERB
praktičen/ADJ > praktičan/ADJ
praktično/ADV > praktično/ADV
pramen/NOUN > pramen/NOUN
pranje/NOUN > pranje/NOUN
prava/NOUN > prava/NOUN
pravaš/NOUN > prava/NOUN
pravcat/ADJ > prav/ADJ
pravden/ADJ > pravan/ADJ
praven/ADJ > pravan/ADJ (0.67)
praven/ADJ > pravni/ADJ (0.33)
pravi/ADJ > prav/ADJ
pravi/NOUN > prava/NOUN (0.5)
pravi/NOUN > pravo/NOUN (0.5)
pravica/NOUN > pravo/NOUN
pravilen/ADJ > pravilan/ADJ
pravilnik/NOUN > pravilo/NOUN (0.78)
pravilnik/NOUN > pravilnik/NOUN (0.22)
pravilno/ADV > pravilno/ADV
pravilo/NOUN > pravilo/NOUN
praviloma/ADV > relativno/ADV
praviti/VERB > kazati/VERB (0.79)
praviti/VERB > tvrditi/VERB (0.21)
pravičnik/NOUN > pravnik/NOUN
pravkar/ADV > upravo/ADV
pravnik/NOUN > pravnik/NOUN
pravno/ADV > pravno/ADV
pravnomočno/ADV > pravomoćno/ADV
pravnuk/NOUN > unuka/NOUN
pravo/NOUN > pravo/NOUN
pravokoten/ADJ > pravokutan/ADJ
pravoslaven/ADJ > pravoslavan/ADJ
pravosoden/ADJ > pravosudni/ADJ
pravosodje/NOUN > pravosuđe/NOUN
pravzaprav/PART > zapravo/ADV (0.71)
pravzaprav/PART > zaista/ADV (0.29)
prazen/ADJ > prazan/ADJ
praznik/NOUN > praznik/NOUN
praznina/NOUN > praznik/NOUN (0.61)
praznina/NOUN > praznina/NOUN (0.39)
prazniti/VERB > praznijeti/VERB
prazno/ADV > prazno/ADV
praznovati/VERB > proslaviti/VERB
prašič/NOUN > svinja/NOUN
praški/ADJ > praški/ADJ
pre/ADP > prije/ADP (0.72)
pre/ADP > pre/ADP (0.28)
prebarvati/VERB > probati/VERB
prebava/NOUN > probava/NOUN
prebaven/ADJ > probavni/ADJ
prebavljati/VERB > probavljati/VERB
prebavljiv/ADJ > probavljiv/ADJ
prebijanje/NOUN > prolazak/NOUN
prebijati/VERB > probijati/VERB
prebirati/VERB > prebirati/VERB
prebiti/VERB > probiti/VERB
prebivalec/NOUN > stanovništvo/NOUN (0.64)
prebivalec/NOUN > stanovnik/NOUN (0.36)
prebivališče/NOUN > prebivalište/NOUN
prebivalka/NOUN > stanovnica/NOUN
prebivalstvo/NOUN > populacija/NOUN
prebivati/VERB > prebivati/VERB
preblizu/ADV > preblizu/ADV
preboj/NOUN > proboj/NOUN
preboleti/VERB > preboljeti/VERB
prebrati/VERB > pročitati/VERB
prebroditi/VERB > prebroditi/VERB
prebuditi/VERB > probuditi/VERB
prebujen/ADJ > probuđen/ADJ
precej/ADV > prilično/ADV
preceniti/VERB > procijeniti/VERB
precenjevati/VERB > procjenjivati/VERB
pred/ADP > prije/ADP
predah/NOUN > predah/NOUN
predaja/NOUN > predaja/NOUN
predajati/VERB > predavati/VERB
predan/ADJ > predan/ADJ (0.81)
predan/ADJ > pustiti/ADJ (0.19)
predanost/NOUN > predanost/NOUN
predati/VERB > predati/VERB
predavanje/NOUN > predavanje/NOUN
preddvor/NOUN > predgovor/NOUN
preden/SCONJ > prija/SCONJ
predhoden/ADJ > prethodan/ADJ (0.81)
predhoden/ADJ > preliminaran/ADJ (0.19)
predhodnica/NOUN > prethodnica/NOUN
predhodnik/NOUN > prethodnik/NOUN
predhodno/ADV > prethodno/ADV
predigra/NOUN > predigra/NOUN
prediranje/NOUN > predanje/NOUN
predlagan/ADJ > predložiti/ADJ
predlaganje/NOUN > predlaganje/NOUN
predlagatelj/NOUN > predlagatelj/NOUN
predlagati/VERB > predlagati/VERB
predlog/NOUN > prijedlog/NOUN
predložek/NOUN > predložak/NOUN
predložen/ADJ > predložen/ADJ (0.66)
predložen/ADJ > predložiti/ADJ (0.34)
predložiti/VERB > predložiti/VERB
predmestje/NOUN > predmet/NOUN (0.56)
predmestje/NOUN > predgrađe/NOUN (0.44)
predmet/NOUN > predmet/NOUN
prednik/NOUN > predak/NOUN
prednji/ADJ > prednji/ADJ
prednost/NOUN > prednost/NOUN
prednostno/ADV > predano/ADV
predobro/ADV > predobro/ADV
predolg/ADJ > predug/ADJ
predpostaviti/VERB > pretpostaviti/VERB
predpostavka/NOUN > pretpostavka/NOUN
predpostavljati/VERB > pretpostavljati/VERB
predpristopen/ADJ > pretpristupni/ADJ
predrag/ADJ > predrag/ADJ
predrznost/NOUN > prednost/NOUN
predsednica/NOUN > predsjednica/NOUN
predsednik/NOUN > predsjednik/NOUN
predsednikov/ADJ > predsjednikov/ADJ
predsedniški/ADJ > predsjednički/ADJ
predsedovanje/NOUN > predsjedavanje/NOUN (0.81)
predsedovanje/NOUN > predsjedanje/NOUN (0.19)
predsedovati/VERB > predsjedavati/VERB (0.67)
predsedovati/VERB > predsjedati/VERB (0.33)
predstava/NOUN > predstava/NOUN
predstavitev/NOUN > predstava/NOUN
predstaviti/VERB > predstaviti/VERB
predstavljanje/NOUN > predstavljanje/NOUN
predstavljati/VERB > predstavljati/VERB
predstavljen/ADJ > predstavljen/ADJ
predstavlu/NOUN > predstava/NOUN
predstavnica/NOUN > predstavnica/NOUN
predstavnik/NOUN > predstavnik/NOUN (0.54)
predstavnik/NOUN > glasnogovornik/NOUN (0.46)
predstavniški/ADJ > zastupnički/ADJ (0.57)
predstavniški/ADJ > predstavnički/ADJ (0.43)
predstavništvo/NOUN > predstavništvo/NOUN
predstojnik/NOUN > predstojnik/NOUN
predvajan/ADJ > emitirati/ADJ
predvajanje/NOUN > repriziranje/NOUN
predvajati/VERB > emitirati/VERB (0.6)
predvajati/VERB > prikazivati/VERB (0.22)
predvajati/VERB > prenositi/VERB (0.19)
predvečer/NOUN > predvečerje/NOUN
predviden/ADJ > predviđen/ADJ
predvideti/VERB > predvidjeti/VERB
predvidevati/VERB > predviđati/VERB
predvidljivost/NOUN > predvidljivost/NOUN
predvolilen/ADJ > preliminaran/ADJ
predvsem/PART > osobito/ADV (0.6)
predvsem/PART > uglavnom/ADV (0.4)
predznak/NOUN > predznak/NOUN
predšolski/ADJ > predškolski/ADJ
prefinjen/ADJ > profinjen/ADJ (0.54)
prefinjen/ADJ > sofisticiran/ADJ (0.46)
preganjanje/NOUN > progon/NOUN
preganjati/VERB > proganjati/VERB
preglasiti/VERB > proglasiti/VERB
pregled/NOUN > pregled/NOUN
pregledati/VERB > pregledati/VERB
pregleden/ADJ > pregledan/ADJ
pregledno/ADV > pregledno/ADV
preglednost/NOUN > preglednost/NOUN (0.77)
preglednost/NOUN > transparentnost/NOUN (0.23)
pregledovanje/NOUN > pregledavanje/NOUN
pregledovati/VERB > pregledavati/VERB
pregnati/VERB > prognati/VERB
pregon/NOUN > progon/NOUN
pregoreti/VERB > pregorjeti/VERB
pregoriti/VERB > izgorjeti/VERB
pregovor/NOUN > pregovor/NOUN
pregovoriti/VERB > progovoriti/VERB (0.59)
pregovoriti/VERB > progovarati/VERB (0.25)
pregovoriti/VERB > pregovarati/VERB (0.16)
pregrada/NOUN > pregrada/NOUN
prehajati/VERB > prelaziti/VERB
prehiteti/VERB > zaobići/VERB
prehod/NOUN > prebacivanje/NOUN (0.34)
prehod/NOUN > prelazak/NOUN (0.33)
prehod/NOUN > prepad/NOUN (0.33)
prehoden/ADJ > prohodan/ADJ
prehramben/ADJ > prehramben/ADJ
prehrana/NOUN > prehrana/NOUN
prehranjevati/VERB > jesti/VERB
prehranski/ADJ > prehramben/ADJ
preigrati/VERB > igrati/VERB (0.52)
preigrati/VERB > prolaziti/VERB (0.26)
preigrati/VERB > zaobići/VERB (0.22)
preiskati/VERB > pobrinuti/VERB (0.54)
preiskati/VERB > istražiti/VERB (0.46)
preiskava/NOUN > istraga/NOUN
preiskovati/VERB > istraživati/VERB (0.78)
preiskovati/VERB > istražiti/VERB (0.22)
preiti/VERB > ubacivati/VERB (0.62)
preiti/VERB > utjecati/VERB (0.38)
preizkusiti/VERB > isprobati/VERB
preizkušen/ADJ > prokušan/ADJ
prej/ADV > prije/ADV (0.77)
prej/ADV > rano/ADV (0.23)
prejem/NOUN > prijem/NOUN
prejemati/VERB > zaraditi/VERB
prejemek/NOUN > prijem/NOUN
prejemnik/NOUN > prijemnik/NOUN
prejeti/VERB > dobiti/VERB
prejšnji/ADJ > prethodan/ADJ (0.55)
prejšnji/ADJ > prošli/ADJ (0.45)
prek/ADP > preko/ADP (0.61)
prek/ADP > put/ADP (0.39)
prekiniti/VERB > prekinuti/VERB (0.83)
prekiniti/VERB > prekidati/VERB (0.17)
prekinjati/VERB > prekinuti/VERB
prekinjen/ADJ > prekinuti/ADJ
prekipeti/VERB > prekipjeti/VERB
prekletstvo/NOUN > prokletstvo/NOUN
preklicati/VERB > otkazati/VERB
preklinjati/VERB > proklinjati/VERB (0.54)
preklinjati/VERB > preklinjati/VERB (0.46)
preklop/NOUN > prijenos/NOUN
preklopiti/VERB > preklopiti/VERB (0.81)
preklopiti/VERB > prebaciti/VERB (0.19)
prekmurski/ADJ > murski/ADJ
preko/ADP > preko/ADP
prekomeren/ADJ > prekomjeran/ADJ
prekooceanski/ADJ > prekooceanski/ADJ (0.59)
prekooceanski/ADJ > oceanski/ADJ (0.41)
prekoračiti/VERB > prekoračiti/VERB
prekrasen/ADJ > prekrasan/ADJ
prekratek/ADJ > prekratak/ADJ
prekrit/ADJ > prekriti/ADJ
prekrivati/VERB > prekrivati/VERB
prekuhati/VERB > prokuhati/VERB
prekvalificirati/VERB > kvalificirati/VERB
prekvalifikacija/NOUN > kvalifikacija/NOUN
prelaz/NOUN > prijelaz/NOUN (0.55)
prelaz/NOUN > prolaz/NOUN (0.45)
preliminaren/ADJ > preliminaran/ADJ
prelistati/VERB > prolistati/VERB
preliti/VERB > proslijediti/VERB
prelivanje/NOUN > prolijevanje/NOUN
prelivati/VERB > prelijevati/VERB
prelom/NOUN > prijelom/NOUN
prelomnica/NOUN > raskrižje/NOUN
preložen/ADJ > odgoditi/ADJ
prema/ADP > prema/ADP
premagati/VERB > poraziti/VERB (0.75)
premagati/VERB > pobijediti/VERB (0.25)
premakniti/VERB > maknuti/VERB
premalo/ADV > premalo/ADV
premamiti/VERB > prevladati/VERB
premazati/VERB > mazati/VERB
premer/NOUN > promjer/NOUN
premera/NOUN > promjera/NOUN
premestiti/VERB > premjestiti/VERB
premeten/ADJ > prometan/ADJ
premešati/VERB > promiješati/VERB
premier/NOUN > premijer/NOUN
premiera/NOUN > premijera/NOUN
premierek/NOUN > premijer/NOUN
premieren/ADJ > premijerni/ADJ
premierka/NOUN > premijerka/NOUN
premierno/ADV > premijerno/ADV
premija/NOUN > premija/NOUN
premikanje/NOUN > kretanje/NOUN
premikati/VERB > premještati/VERB (0.62)
premikati/VERB > kretati/VERB (0.38)
premisliti/VERB > promišljati/VERB (0.7)
premisliti/VERB > promisliti/VERB (0.3)
premišljati/VERB > promišljati/VERB
premišljen/ADJ > promišljen/ADJ
premišljevati/VERB > promišljati/VERB
premnogo/DET > mnogo/DET
premočen/ADJ > poplavljen/ADJ
premoženje/NOUN > bogatstvo/NOUN
prenagljen/ADJ > prenagliti/ADJ
prenaporen/ADJ > prenaporan/ADJ
prenašanje/NOUN > prijenos/NOUN
prenašati/VERB > prenositi/VERB (0.79)
prenašati/VERB > prikazivati/VERB (0.21)
prenesen/ADJ > prenesen/ADJ
prenesti/VERB > prenijeti/VERB
prenizko/ADV > prijeko/ADV
prenos/NOUN > prijenos/NOUN
prenosen/ADJ > prijenosni/ADJ
prenosnik/NOUN > prijenosnik/NOUN
prenoviti/VERB > osvježiti/VERB
preobrat/NOUN > preokret/NOUN (0.83)
preobrat/NOUN > zaokret/NOUN (0.17)
preostal/ADJ > preostao/ADJ
preostati/VERB > preostati/VERB
prepad/NOUN > prepad/NOUN (0.81)
prepad/NOUN > pad/NOUN (0.19)
prepasati/VERB > pasati/VERB (0.46)
prepasati/VERB > prepasti/VERB (0.34)
prepasati/VERB > pasti/VERB (0.2)
prepelica/NOUN > propalica/NOUN
prepeljan/ADJ > prevezen/ADJ
prepevati/VERB > pjevati/VERB
prepih/NOUN > propis/NOUN
prepihan/ADJ > propisan/ADJ
prepirati/VERB > prepirati/VERB
prepis/NOUN > propis/NOUN (0.77)
prepis/NOUN > transkript/NOUN (0.23)
preplaviti/VERB > preplaviti/VERB (0.66)
preplaviti/VERB > pokoriti/VERB (0.18)
preplaviti/VERB > pomesti/VERB (0.16)
preplavljen/ADJ > preplaviti/ADJ
preplašiti/VERB > preplašiti/VERB
prepolovilo/NOUN > spolovilo/NOUN
prepotovati/VERB > putovati/VERB
prepotreben/ADJ > potreban/ADJ
prepoznati/VERB > prepoznati/VERB (0.54)
prepoznati/VERB > prepoznavati/VERB (0.46)
prepoznavanje/NOUN > prepoznavanje/NOUN
prepoznavati/VERB > prepoznavati/VERB (0.51)
prepoznavati/VERB > prepoznati/VERB (0.49)
prepoznaven/ADJ > prepoznatljiv/ADJ
prepreka/NOUN > prepreka/NOUN
preprečevanje/NOUN > sprječavanje/NOUN
preprečevati/VERB > sprječavati/VERB
preprečiti/VERB > spriječiti/VERB
prepričan/ADJ > siguran/ADJ
prepričanje/NOUN > uvjeravanje/NOUN
prepričati/VERB > uvjeriti/VERB (0.54)
prepričati/VERB > prepričavati/VERB (0.31)
prepričati/VERB > pričati/VERB (0.15)
prepričevati/VERB > prepričavati/VERB
preprodaja/NOUN > prodaja/NOUN
preprodajati/VERB > preprodavati/VERB (0.76)
preprodajati/VERB > prodavati/VERB (0.24)
preprost/ADJ > jednostavan/ADJ
preprosto/ADV > jednostavno/ADV
preprostost/NOUN > jednostavnost/NOUN
prepustiti/VERB > propustiti/VERB (0.38)
prepustiti/VERB > prepustiti/VERB (0.35)
prepustiti/VERB > pustiti/VERB (0.27)
prepustnica/NOUN > propusnica/NOUN
prepustnost/NOUN > propusnost/NOUN
prepuščanje/NOUN > spuštanje/NOUN (0.51)
prepuščanje/NOUN > puštanje/NOUN (0.49)
prepuščati/VERB > propuštati/VERB (0.6)
prepuščati/VERB > prepuštati/VERB (0.4)
prerasti/VERB > prerasti/VERB
prerazporeditev/NOUN > preustrojavanje/NOUN
preračun/NOUN > proračun/NOUN
preračunati/VERB > preračunati/VERB (0.8)
preračunati/VERB > proračunavati/VERB (0.2)
prerezan/ADJ > prerezan/ADJ
preriniti/VERB > preuzeti/VERB
prerok/NOUN > prorok/NOUN
presahniti/VERB > presahnuti/VERB
presegati/VERB > premašivati/VERB (0.6)
presegati/VERB > izlaziti/VERB (0.4)
presek/NOUN > sjecište/NOUN
preseliti/VERB > preseliti/VERB (0.83)
preseliti/VERB > useliti/VERB (0.17)
presenetiti/VERB > iznenaditi/VERB (0.76)
presenetiti/VERB > poreći/VERB (0.24)
presenetljiv/ADJ > iznenađujući/ADJ
presenetljivo/ADV > nažalost/ADV
preskočiti/VERB > preskočiti/VERB
preskušanje/NOUN > demontaža/NOUN
preslišati/VERB > preslušati/VERB
presnet/ADJ > proklet/ADJ
presneti/VERB > prenijeti/VERB
presoditi/VERB > presuditi/VERB
presoja/NOUN > prosuđivanje/NOUN
presojati/VERB > rješavati/VERB
prespati/VERB > prespavati/VERB
prespiti/VERB > prespavati/VERB
presrečen/ADJ > presretan/ADJ
prestajati/VERB > prestajati/VERB
prestar/ADJ > prestar/ADJ
prestati/VERB > prestati/VERB
prestaviti/VERB > krenuti/VERB (0.52)
prestaviti/VERB > odgoditi/VERB (0.48)
prestavljati/VERB > preslagovati/VERB
prestižen/ADJ > prestižan/ADJ
prestol/NOUN > prijestolje/NOUN
prestolnica/NOUN > prijestolnica/NOUN
prestolonaslednik/NOUN > prijestolonasljednik/NOUN
prestop/NOUN > prijestup/NOUN (0.83)
prestop/NOUN > prelazak/NOUN (0.17)
prestrašiti/VERB > prestrašiti/VERB
prestreči/VERB > primiti/VERB
pretakati/VERB > pretakati/VERB
pretek/NOUN > pretek/NOUN
pretekel/ADJ > prošlotjedni/ADJ (0.56)
pretekel/ADJ > prethodan/ADJ (0.44)
preteklost/NOUN > prošlost/NOUN
pretenzija/NOUN > pretenzija/NOUN
pretepanje/NOUN > pretapanje/NOUN
preteči/VERB > proteći/VERB
pretežek/ADJ > pretežak/ADJ
pretipkavati/VERB > tipkati/VERB
pretirano/ADV > neobično/ADV
pretiti/VERB > prijetiti/VERB (0.59)
pretiti/VERB > pretiti/VERB (0.41)
pretok/NOUN > tok/NOUN (0.79)
pretok/NOUN > protok/NOUN (0.21)
pretovarjati/VERB > pretvarati/VERB (0.56)
pretovarjati/VERB > pretvoriti/VERB (0.44)
pretovoriti/VERB > pretvoriti/VERB
pretres/NOUN > pretres/NOUN
pretresati/VERB > tresti/VERB (0.42)
pretresati/VERB > pretresati/VERB (0.39)
pretresati/VERB > tresati/VERB (0.19)
pretresen/ADJ > očajan/ADJ
pretresti/VERB > pretresati/VERB (0.65)
pretresti/VERB > tresati/VERB (0.35)
pretrpeti/VERB > pretrpjeti/VERB
pretvarjanje/NOUN > pretvaranje/NOUN
pretvarjati/VERB > pretvarati/VERB
pretvorba/NOUN > pretvorba/NOUN
pretvoriti/VERB > realizirati/VERB (0.47)
pretvoriti/VERB > pretvoriti/VERB (0.4)
pretvoriti/VERB > pretvarati/VERB (0.13)
preudaren/ADJ > udaran/ADJ
preuranjen/ADJ > preuranjen/ADJ (0.82)
preuranjen/ADJ > prerati/ADJ (0.18)
preurediti/VERB > urediti/VERB
preusmeriti/VERB > preusmjeriti/VERB
preusmerjen/ADJ > preusmjeriti/ADJ
preučevanje/NOUN > proučavanje/NOUN
preučevati/VERB > proučavati/VERB
preučiti/VERB > proučiti/VERB
prevajanje/NOUN > prijevod/NOUN
prevara/NOUN > prevara/NOUN (0.52)
prevara/NOUN > prijevara/NOUN (0.48)
prevarati/VERB > varati/VERB
prevažati/VERB > prenositi/VERB
prevelik/ADJ > prevelik/ADJ
preventiva/NOUN > preventiva/NOUN
preventiven/ADJ > preventivan/ADJ
preveriti/VERB > provjeriti/VERB
preverjanje/NOUN > provjeravanje/NOUN (0.55)
preverjanje/NOUN > provjera/NOUN (0.45)
preverjati/VERB > provjeriti/VERB
preverjen/ADJ > provjeren/ADJ
prevesiti/VERB > prevesti/VERB
prevesti/VERB > prevesti/VERB
preveza/NOUN > podvez/NOUN
previdno/ADV > vidno/ADV
previdnost/NOUN > providnost/NOUN
previs/NOUN > vis/NOUN
previsok/ADJ > previsok/ADJ (0.82)
previsok/ADJ > visok/ADJ (0.18)
previsoko/ADV > visoko/ADV
prevladati/VERB > prevladati/VERB
prevladovanje/NOUN > prevladavanje/NOUN
prevladovati/VERB > prevladavati/VERB
prevod/NOUN > prijevod/NOUN (0.83)
prevod/NOUN > prevod/NOUN (0.17)
prevoz/NOUN > prijevoz/NOUN
prevozen/ADJ > prijevozan/ADJ
prevoznik/NOUN > prijevoznik/NOUN
prevoznina/NOUN > prijevoznik/NOUN
prevožen/ADJ > prijevozan/ADJ
prevrniti/VERB > prevrnuti/VERB
prevzem/NOUN > preuzimanje/NOUN
prevzemanje/NOUN > preuzimanje/NOUN
prevzemati/VERB > preuzimati/VERB
prevzet/ADJ > preuzeti/ADJ
prevzeti/VERB > preuzeti/VERB
prezgodnji/ADJ > prijevremen/ADJ
prezimovanje/NOUN > prezime/NOUN
prezirati/VERB > prezirati/VERB (0.83)
prezirati/VERB > ignorirati/VERB (0.17)
prezreti/VERB > zanemariti/VERB
prečkati/VERB > prijeći/VERB (0.76)
prečkati/VERB > prelaziti/VERB (0.24)
prečrpati/VERB > prespavati/VERB
prešteti/VERB > prestati/VERB (0.69)
prešteti/VERB > brojati/VERB (0.31)
prežet/ADJ > prožeti/ADJ
preživeti/VERB > preživjeti/VERB (0.73)
preživeti/VERB > provesti/VERB (0.27)
preživljati/VERB > preživjeti/VERB (0.81)
preživljati/VERB > zarađivati/VERB (0.19)
prhanje/NOUN > držanje/NOUN
pri/ADP > pri/ADP
pribitek/NOUN > pristojba/NOUN
približati/VERB > približiti/VERB
približevanje/NOUN > približavanje/NOUN
približevati/VERB > približavati/VERB
približno/ADV > približno/ADV (0.48)
približno/ADV > otprilike/ADV (0.32)
približno/ADV > oko/ADV (0.2)
pribor/NOUN > pribor/NOUN
prid/NOUN > korist/NOUN (0.8)
prid/NOUN > promicanje/NOUN (0.2)
pridelan/ADJ > dobiven/ADJ
pridelovati/VERB > stvarati/VERB
pridno/ADV > podno/ADV
pridobitev/NOUN > dobivanje/NOUN
pridobiti/VERB > pridobiti/VERB (0.47)
pridobiti/VERB > dati/VERB (0.33)
pridobiti/VERB > imati/VERB (0.2)
pridobivanje/NOUN > izvlačenje/NOUN (0.83)
pridobivanje/NOUN > debljanje/NOUN (0.17)
pridruževati/VERB > pridruživati/VERB
pridružitev/NOUN > pridruživanje/NOUN
pridružiti/VERB > pridružiti/VERB
pridržati/VERB > pridržavati/VERB (0.59)
pridržati/VERB > podržati/VERB (0.41)
prigoda/NOUN > prigoda/NOUN (0.8)
prigoda/NOUN > zgoda/NOUN (0.2)
prihajajoč/ADJ > predstojeći/ADJ (0.55)
prihajajoč/ADJ > nadolazeći/ADJ (0.45)
prihajati/VERB > dolaziti/VERB (0.79)
prihajati/VERB > uslijediti/VERB (0.21)
prihod/NOUN > prihod/NOUN (0.62)
prihod/NOUN > dolazak/NOUN (0.38)
prihodek/NOUN > prihod/NOUN
prihodnji/ADJ > budući/ADJ (0.68)
prihodnji/ADJ > sljedeći/ADJ (0.16)
prihodnji/ADJ > približavajući/ADJ (0.15)
prihodnost/NOUN > budućnost/NOUN
prihranek/NOUN > ostanak/NOUN (0.57)
prihranek/NOUN > ušteda/NOUN (0.43)
prihraniti/VERB > uštedjeti/VERB (0.48)
prihraniti/VERB > prihraniti/VERB (0.39)
prihraniti/VERB > pohraniti/VERB (0.14)
priigrati/VERB > poigrati/VERB (0.7)
priigrati/VERB > igrati/VERB (0.3)
priimek/NOUN > prezime/NOUN
prijatelj/NOUN > prijatelj/NOUN
prijateljev/ADJ > prijateljev/ADJ
prijateljica/NOUN > prijateljica/NOUN
prijateljski/ADJ > prijateljski/ADJ
prijateljstvo/NOUN > prijateljstvo/NOUN
prijati/VERB > prijati/VERB
prijava/NOUN > prijava/NOUN
prijaviti/VERB > prijaviti/VERB
prijavljati/VERB > prijavljivati/VERB
prijavljen/ADJ > prijavljen/ADJ (0.77)
prijavljen/ADJ > prijaviti/ADJ (0.23)
prijazen/ADJ > prijateljski/ADJ (0.64)
prijazen/ADJ > ljubazniji/ADJ (0.36)
prijem/NOUN > prijam/NOUN (0.63)
prijem/NOUN > prijem/NOUN (0.37)
prijemanje/NOUN > primanje/NOUN
prijemati/VERB > primati/VERB
prijeme/NOUN > prijam/NOUN
prijeten/ADJ > ugodan/ADJ (0.76)
prijeten/ADJ > zgodan/ADJ (0.24)
prijeti/VERB > prijati/VERB
prijokati/VERB > prijati/VERB
prikaz/NOUN > prikaz/NOUN
prikazan/ADJ > prikazati/ADJ
prikazati/VERB > pokazati/VERB (0.63)
prikazati/VERB > prikazati/VERB (0.37)
prikazovanje/NOUN > pokazivanje/NOUN (0.77)
prikazovanje/NOUN > prikazivanje/NOUN (0.23)
prikazovati/VERB > pokazivati/VERB (0.63)
prikazovati/VERB > pokazati/VERB (0.2)
prikazovati/VERB > prikazivati/VERB (0.17)
prikimati/VERB > poimati/VERB
prikladno/ADV > praktično/ADV
prikleniti/VERB > prikloniti/VERB
priključek/NOUN > priključak/NOUN
priključen/ADJ > priključen/ADJ
priključiti/VERB > priključiti/VERB
priključki/ADJ > priključni/ADJ
prikloniti/VERB > prikloniti/VERB (0.73)
prikloniti/VERB > pokloniti/VERB (0.27)
prikrasti/VERB > pokrasti/VERB
prikrit/ADJ > pokriti/ADJ
prikriti/VERB > pokriti/VERB
prikrivanje/NOUN > pokrivanje/NOUN
prikrivati/VERB > pokrivati/VERB
prikriven/ADJ > pokriven/ADJ
prikupiti/VERB > prikupiti/VERB (0.78)
prikupiti/VERB > pokupiti/VERB (0.22)
prilagati/VERB > prilagati/VERB
prilagoditev/NOUN > prilagodba/NOUN
prilagoditi/VERB > prilagoditi/VERB
prilagojen/ADJ > prilagođen/ADJ (0.5)
prilagojen/ADJ > naveden/ADJ (0.5)
prilika/NOUN > prilika/NOUN
priliv/NOUN > priljev/NOUN (0.7)
priliv/NOUN > priliv/NOUN (0.3)
priljubljen/ADJ > popularan/ADJ (0.58)
priljubljen/ADJ > omiljen/ADJ (0.42)
priložen/ADJ > priložen/ADJ (0.65)
priložen/ADJ > priložiti/ADJ (0.35)
priložiti/VERB > priložiti/VERB
priložnost/NOUN > prilika/NOUN
primanjkovati/VERB > primati/VERB (0.52)
primanjkovati/VERB > nedostajati/VERB (0.48)
primankljaj/NOUN > primanje/NOUN
primaren/ADJ > primaran/ADJ
primarno/ADV > primarno/ADV
primat/NOUN > primat/NOUN
primer/NOUN > primjer/NOUN (0.63)
primer/NOUN > slučaj/NOUN (0.37)
primera/NOUN > primjer/NOUN
primerek/NOUN > primjerak/NOUN (0.75)
primerek/NOUN > primjer/NOUN (0.25)
primeren/ADJ > prikladan/ADJ
primerjaj/NOUN > primjer/NOUN
primerjalen/ADJ > primjeren/ADJ
primerjati/VERB > usporediti/VERB (0.51)
primerjati/VERB > uspoređivati/VERB (0.49)
primerjava/NOUN > usporedba/NOUN (0.46)
primerjava/NOUN > primjer/NOUN (0.44)
primerjava/NOUN > odnos/NOUN (0.1)
primerno/ADV > primjereno/ADV
primernost/NOUN > korist/NOUN
primesten/ADJ > primjetan/ADJ
primitiven/ADJ > primitivan/ADJ
primitivno/ADV > primitivno/ADV
primorski/ADJ > pomorski/ADJ
prinašati/VERB > ponašati/VERB (0.38)
prinašati/VERB > spremati/VERB (0.36)
prinašati/VERB > donositi/VERB (0.27)
princ/NOUN > princ/NOUN
princip/NOUN > princip/NOUN
prinec/NOUN > prinac/NOUN
prinesti/VERB > donijeti/VERB
priobalen/ADJ > priobalan/ADJ
priobčiti/VERB > priopćiti/VERB
priokus/NOUN > pokus/NOUN
prioritet/NOUN > prioritet/NOUN
prioriteta/NOUN > prioritet/NOUN (0.78)
prioriteta/NOUN > prioritetnost/NOUN (0.22)
pripadajoč/ADJ > pripadajući/ADJ
pripadati/VERB > pripadati/VERB
pripadnik/NOUN > pripadnik/NOUN
pripadnost/NOUN > pripadnost/NOUN
pripasti/VERB > pripasti/VERB
pripeljati/VERB > prevesti/VERB
pripisati/VERB > pripisati/VERB
pripisovati/VERB > pripisivati/VERB
priplavati/VERB > plivati/VERB (0.68)
priplavati/VERB > pripati/VERB (0.32)
priplaziti/VERB > pripaziti/VERB
pripomoči/VERB > pomoći/VERB (0.83)
pripomoči/VERB > pripomoći/VERB (0.17)
pripor/NOUN > pritvor/NOUN
priporočati/VERB > preporučivati/VERB
priporočilo/NOUN > preporuka/NOUN
priporočiti/VERB > poručiti/VERB
pripotovati/VERB > putovati/VERB (0.56)
pripotovati/VERB > doputovati/VERB (0.44)
priprava/NOUN > priprema/NOUN
pripravek/NOUN > pripravak/NOUN
pripraviti/VERB > pripremiti/VERB (0.78)
pripraviti/VERB > izraditi/VERB (0.22)
pripravka/NOUN > priprema/NOUN
pripravljati/VERB > pripremati/VERB
pripravljen/ADJ > voljan/ADJ (0.62)
pripravljen/ADJ > spreman/ADJ (0.38)
pripravljenost/NOUN > spremnost/NOUN (0.83)
pripravljenost/NOUN > sprema/NOUN (0.17)
pripravnik/NOUN > pripravnik/NOUN
pripust/NOUN > popust/NOUN
prirasti/VERB > prirasti/VERB
priredba/NOUN > priredba/NOUN (0.83)
priredba/NOUN > izvedba/NOUN (0.17)
prireditev/NOUN > priredba/NOUN (0.72)
prireditev/NOUN > događaj/NOUN (0.28)
prirediti/VERB > prirediti/VERB
prirejati/VERB > prijati/VERB
prirezati/VERB > prezati/VERB
prirojen/ADJ > uroditi/ADJ
priročen/ADJ > zgodan/ADJ (0.55)
priročen/ADJ > dostupan/ADJ (0.45)
priročnik/NOUN > priručnik/NOUN
prisebnost/NOUN > prisebnost/NOUN
prisega/NOUN > prisega/NOUN
priseljevanje/NOUN > imigracija/NOUN
prisila/NOUN > prisila/NOUN
prisilen/ADJ > prisilan/ADJ (0.79)
prisilen/ADJ > niči/ADJ (0.21)
prisiliti/VERB > prisiliti/VERB
prisiljen/ADJ > prisiliti/ADJ
prisilno/ADV > prisilno/ADV
priskočiti/VERB > priskočiti/VERB
priskrbeti/VERB > priskrbiti/VERB
prisluškovati/VERB > prisluškivati/VERB
prisoten/ADJ > prisutan/ADJ
prisotnost/NOUN > prisutnost/NOUN
prispeti/VERB > stići/VERB
prispevati/VERB > otpjevati/VERB (0.57)
prispevati/VERB > pridonijeti/VERB (0.43)
prispevek/NOUN > doprinos/NOUN
prispodoba/NOUN > prispodoba/NOUN
pristajanje/NOUN > pristajanje/NOUN
pristajati/VERB > pristajati/VERB
pristanek/NOUN > pristanak/NOUN (0.74)
pristanek/NOUN > slijetanje/NOUN (0.26)
pristanišče/NOUN > luka/NOUN
pristati/VERB > pristati/VERB
pristnost/NOUN > autentičnost/NOUN
pristojen/ADJ > pristojan/ADJ
pristojnost/NOUN > pristojnost/NOUN
pristop/NOUN > pristup/NOUN
pristopen/ADJ > pristupan/ADJ
pristopiti/VERB > pristupiti/VERB (0.58)
pristopiti/VERB > pristupati/VERB (0.3)
pristopiti/VERB > prići/VERB (0.12)
pristranskost/NOUN > pristranost/NOUN
prisvojiti/VERB > prisvojiti/VERB
pritakniti/VERB > potaknuti/VERB
pritegniti/VERB > privući/VERB
priteči/VERB > priteći/VERB
priti/VERB > doći/VERB
pritisk/NOUN > pritisak/NOUN
pritiskanje/NOUN > tiskanje/NOUN
pritiskati/VERB > pritiskati/VERB
pritiskaš/NOUN > pritisak/NOUN
pritisniti/VERB > potiskivati/VERB
pritlikavec/NOUN > prilika/NOUN
pritličen/ADJ > priličan/ADJ
pritok/NOUN > pritok/NOUN
pritožba/NOUN > pritužba/NOUN
pritoževati/VERB > potužiti/VERB (0.54)
pritoževati/VERB > požaliti/VERB (0.46)
pritožiti/VERB > požaliti/VERB
pritrditi/VERB > potvrditi/VERB
pritrjati/VERB > prati/VERB
pritrkavati/VERB > svirati/VERB
pritrkovati/VERB > svirati/VERB
priučiti/VERB > poučiti/VERB (0.77)
priučiti/VERB > učiti/VERB (0.23)
privabljati/VERB > privlačiti/VERB
privaditi/VERB > prilagoditi/VERB (0.45)
privaditi/VERB > privoditi/VERB (0.29)
privaditi/VERB > naučiti/VERB (0.26)
privaten/ADJ > privatan/ADJ
privatizacija/NOUN > privatizacija/NOUN
privatizacijski/ADJ > privatizacijski/ADJ
privatiziran/ADJ > privatizirati/ADJ (0.6)
privatiziran/ADJ > privatiziran/ADJ (0.4)
privesti/VERB > dovesti/VERB (0.53)
privesti/VERB > privesti/VERB (0.47)
privezan/ADJ > povezan/ADJ (0.59)
privezan/ADJ > vezan/ADJ (0.41)
privezati/VERB > povezati/VERB (0.58)
privezati/VERB > vezati/VERB (0.42)
privezovanje/NOUN > povezivanje/NOUN
privid/NOUN > privid/NOUN
privilegij/NOUN > privilegija/NOUN
privilegijev/NOUN > privilegija/NOUN
privlačen/ADJ > privlačan/ADJ
privlačiti/VERB > privlačiti/VERB (0.82)
privlačiti/VERB > povlačiti/VERB (0.18)
privlačno/ADV > privlačno/ADV
privlačnost/NOUN > privlačnost/NOUN
privoliti/VERB > voliti/VERB
privoščiti/VERB > razmisliti/VERB (0.61)
privoščiti/VERB > naspavati/VERB (0.21)
privoščiti/VERB > uživati/VERB (0.18)
privrženec/NOUN > sljedbenik/NOUN
privrženost/NOUN > privrženost/NOUN
prix/NOUN > prix/NOUN
prizadet/ADJ > pogoditi/ADJ (0.71)
prizadet/ADJ > zaraziti/ADJ (0.14)
prizadet/ADJ > zahvaćen/ADJ (0.14)
prizadeti/VERB > pogoditi/VERB (0.67)
prizadeti/VERB > odraziti/VERB (0.17)
prizadeti/VERB > naštetiti/VERB (0.16)
prizadevanje/NOUN > napor/NOUN (0.63)
prizadevanje/NOUN > nastojanje/NOUN (0.37)
prizadevati/VERB > imati/VERB (0.61)
prizadevati/VERB > truditi/VERB (0.39)
priznan/ADJ > priznat/ADJ (0.65)
priznan/ADJ > priznati/ADJ (0.35)
priznanja/NOUN > priznanje/NOUN
priznanje/NOUN > priznanje/NOUN
priznati/VERB > priznati/VERB
priznavanje/NOUN > priznavanje/NOUN (0.79)
priznavanje/NOUN > priznanje/NOUN (0.21)
priznavati/VERB > priznati/VERB (0.74)
priznavati/VERB > priznavati/VERB (0.26)
prizor/NOUN > prizor/NOUN
prizorišče/NOUN > mjesto/NOUN
priča/NOUN > priča/NOUN
pričakati/VERB > pričekati/VERB
pričakovanje/NOUN > očekivanje/NOUN
pričakovati/VERB > očekivati/VERB
pričanje/NOUN > svjedočenje/NOUN (0.81)
pričanje/NOUN > pričanje/NOUN (0.19)
pričati/VERB > svjedočiti/VERB (0.62)
pričati/VERB > pričati/VERB (0.38)
pričeti/VERB > pričati/VERB
pričevanje/NOUN > svjedočenje/NOUN
pričniti/VERB > pričati/VERB (0.71)
pričniti/VERB > započinjati/VERB (0.29)
prišteti/VERB > pristati/VERB
prištevati/VERB > pristati/VERB
problem/NOUN > problem/NOUN
problematika/NOUN > problematika/NOUN
problematiziran/ADJ > problematizirati/ADJ
problematičen/ADJ > problematičan/ADJ
procedura/NOUN > procedura/NOUN
proceduralen/ADJ > proceduralan/ADJ
proces/NOUN > proces/NOUN
procesor/NOUN > procesor/NOUN
procesorski/ADJ > procesorski/ADJ
prodaja/NOUN > prodaja/NOUN
prodajalec/NOUN > prodavač/NOUN (0.82)
prodajalec/NOUN > trgovac/NOUN (0.18)
prodajalen/ADJ > prodavan/ADJ
prodajalna/NOUN > prodaja/NOUN (0.78)
prodajalna/NOUN > trgovina/NOUN (0.22)
prodajan/ADJ > prodavan/ADJ (0.76)
prodajan/ADJ > najprodavaan/ADJ (0.24)
prodajati/VERB > prodavati/VERB
prodajen/ADJ > prodajni/ADJ (0.72)
prodajen/ADJ > prodavan/ADJ (0.28)
prodan/ADJ > prodati/ADJ
prodati/VERB > prodati/VERB
prodnat/ADJ > prodati/ADJ
prodor/NOUN > prodor/NOUN (0.82)
prodor/NOUN > prespor/NOUN (0.18)
prodreti/VERB > prodrijeti/VERB
producent/NOUN > producent/NOUN
producentski/ADJ > producentski/ADJ
produkcija/NOUN > produkcija/NOUN
produkcijski/ADJ > produkcijski/ADJ
produkt/NOUN > produkt/NOUN
produktiven/ADJ > produktivan/ADJ
produktivnost/NOUN > produktivnost/NOUN
profesionalec/NOUN > profesionalac/NOUN
profesionalen/ADJ > profesionalan/ADJ
profesionalno/ADV > profesionalno/ADV
profesor/NOUN > profesor/NOUN
profesorica/NOUN > profesorica/NOUN
profesorski/ADJ > profesorski/ADJ
profil/NOUN > profil/NOUN
proga/NOUN > udaljenost/NOUN
proglasiti/VERB > proglasiti/VERB
progon/NOUN > progon/NOUN
program/NOUN > program/NOUN
programer/NOUN > programer/NOUN
programirati/VERB > programirati/VERB
programski/ADJ > programski/ADJ (0.61)
programski/ADJ > softverski/ADJ (0.39)
progres/NOUN > progres/NOUN
proizvajalec/NOUN > proizvođač/NOUN
proizvajati/VERB > proizvoditi/VERB
proizvesti/VERB > proizvesti/VERB
proizvod/NOUN > proizvod/NOUN
proizvoden/ADJ > proizvodni/ADJ (0.76)
proizvoden/ADJ > proizvodan/ADJ (0.24)
proizvodnja/NOUN > proizvodnja/NOUN
projekcija/NOUN > projekcija/NOUN
projekt/NOUN > projekt/NOUN
projekten/ADJ > projektni/ADJ
projektor/NOUN > projektor/NOUN
promet/NOUN > promet/NOUN
prometeja/NOUN > promet/NOUN
prometen/ADJ > prometni/ADJ (0.57)
prometen/ADJ > prometan/ADJ (0.43)
promocija/NOUN > promocija/NOUN
promovirati/VERB > promovirati/VERB
propadati/VERB > propadati/VERB
propaganda/NOUN > propaganda/NOUN
propaganden/ADJ > propagandan/ADJ (0.76)
propaganden/ADJ > propagandni/ADJ (0.24)
propagandn/ADJ > propagandan/ADJ
propagirati/VERB > propagirati/VERB
propasti/VERB > propasti/VERB
propustnost/NOUN > propusnost/NOUN
proračun/NOUN > proračun/NOUN
proračunski/ADJ > proračunski/ADJ
prositi/VERB > prositi/VERB (0.53)
prositi/VERB > zamoliti/VERB (0.29)
prositi/VERB > tražiti/VERB (0.17)
proslava/NOUN > proslava/NOUN
proslaviti/VERB > proslaviti/VERB
proslavljanje/NOUN > odavanje/NOUN
proslavljati/VERB > proglasiti/VERB
prost/ADJ > slobodan/ADJ (0.5)
prost/ADJ > otvoren/ADJ (0.31)
prost/ADJ > pust/ADJ (0.19)
prostitucija/NOUN > prostitucija/NOUN
prostodušno/ADV > prostodušno/ADV
prostor/NOUN > prostor/NOUN
prostoren/ADJ > prostoran/ADJ
prostornina/NOUN > prostor/NOUN
prostovoljec/NOUN > volonter/NOUN (0.83)
prostovoljec/NOUN > dobrovoljac/NOUN (0.17)
prostovoljen/ADJ > volonterski/ADJ (0.54)
prostovoljen/ADJ > samonametnuti/ADJ (0.46)
prostovoljstvo/NOUN > volontiranje/NOUN
prostoživeč/ADJ > divlji/ADJ
prostranstvo/NOUN > prostranstvo/NOUN
protein/NOUN > protein/NOUN
protest/NOUN > prosvjed/NOUN (0.58)
protest/NOUN > demonstracija/NOUN (0.22)
protest/NOUN > protest/NOUN (0.2)
protesten/ADJ > protestni/ADJ
protestnik/NOUN > demonstrant/NOUN (0.51)
protestnik/NOUN > prosvjednik/NOUN (0.49)
proti/ADP > protiv/ADP
protiizgreden/ADJ > interventan/ADJ
protikandidat/NOUN > protukandidat/NOUN
protiladijski/ADJ > protubrodski/ADJ
protiletalski/ADJ > protuzrakoplovan/ADJ
protiminski/ADJ > protuminski/ADJ
protinapad/NOUN > protunapad/NOUN
protirežimski/ADJ > antirežimski/ADJ
protiteles/NOUN > antitijelo/NOUN
protiustaven/ADJ > protuustavan/ADJ
protizakonit/ADJ > protuzakonit/ADJ
protokol/NOUN > protokol/NOUN
proton/NOUN > proton/NOUN
prototip/NOUN > prototip/NOUN
proučevanje/NOUN > proučavanje/NOUN
proučevati/VERB > proučavati/VERB
proučiti/VERB > proučiti/VERB (0.55)
proučiti/VERB > razmotriti/VERB (0.45)
provenzanov/ADJ > Provenzanov/ADJ
provinca/NOUN > provincija/NOUN (0.51)
provinca/NOUN > pokrajina/NOUN (0.49)
provinec/NOUN > pokrajina/NOUN
provizija/NOUN > provizija/NOUN
provokativen/ADJ > provokativan/ADJ
proza/NOUN > proza/NOUN
prozahoden/ADJ > prozapadni/ADJ
prozoren/ADJ > proziran/ADJ
proč/ADV > pro/ADV
prošnja/NOUN > prošnja/NOUN (0.44)
prošnja/NOUN > zahtjev/NOUN (0.44)
prošnja/NOUN > otvaranje/NOUN (0.12)
proženje/NOUN > pružanje/NOUN
prsa/NOUN > prsa/NOUN
prsi/NOUN > prsa/NOUN
prst/NOUN > prst/NOUN
prstan/NOUN > prsten/NOUN
prtljaga/NOUN > prtljaga/NOUN
prtljažnik/NOUN > prtljažnik/NOUN
prvak/NOUN > prvak/NOUN
prvakinja/NOUN > prvak/NOUN (0.69)
prvakinja/NOUN > prvakinja/NOUN (0.31)
prvenec/NOUN > prvijenac/NOUN
prvenstven/ADJ > prvenstven/ADJ
prvenstvo/NOUN > prvenstvo/NOUN
prvi/ADJ > prvi/ADJ
prvo/ADV > prvo/ADV
prvoligaš/NOUN > prvoligaš/NOUN
prvorazreden/ADJ > prvorazredan/ADJ
prvoten/ADJ > prvotan/ADJ
prvotno/ADV > prvotno/ADV
prvouvrščen/ADJ > vodeći/ADJ
pršut/NOUN > pršut/NOUN
ps/NOUN > pas/NOUN
psihiater/NOUN > psihijatar/NOUN
psihiatrija/NOUN > psihijatrija/NOUN
psihičen/ADJ > psihički/ADJ
psiholog/NOUN > psiholog/NOUN
psihologa/NOUN > psiholog/NOUN
psihologija/NOUN > psihologija/NOUN
psihologinja/NOUN > psihologinja/NOUN
psihološki/ADJ > psihološki/ADJ
psihopata/NOUN > psihopata/NOUN
ptica/NOUN > ptica/NOUN
ptič/NOUN > ptica/NOUN
ptičji/ADJ > ptičji/ADJ
pub/NOUN > pub/NOUN
puba/NOUN > pub/NOUN
puberteta/NOUN > pubertet/NOUN
publika/NOUN > publika/NOUN
publikacija/NOUN > publikacija/NOUN
publikum/NOUN > publika/NOUN
pubov/NOUN > pubov/NOUN (0.78)
pubov/NOUN > pub/NOUN (0.22)
pubova/NOUN > pub/NOUN
puder/NOUN > udar/NOUN
pueblos/NOUN > zaselac/NOUN
pult/NOUN > pult/NOUN
punca/NOUN > djevojčica/NOUN
punk/ADV > punk/ADV
puritanski/ADJ > puritanski/ADJ
pust/ADJ > pust/ADJ
pustiti/VERB > pustiti/VERB (0.59)
pustiti/VERB > posustajati/VERB (0.22)
pustiti/VERB > ostaviti/VERB (0.19)
pustolovec/NOUN > pustolovina/NOUN
pustolovščina/NOUN > pustolovina/NOUN
pušenje/NOUN > pušenje/NOUN
puška/NOUN > puška/NOUN
puščanje/NOUN > puštanje/NOUN
puščati/VERB > puštati/VERB
puščava/NOUN > pustinja/NOUN
puščica/NOUN > strelica/NOUN
puščoben/ADJ > opustošiti/ADJ
pwp/NOUN > pwp/NOUN
px/NOUN > x/NOUN
r/NOUN > r/NOUN
rabiti/VERB > rabiti/VERB
racionalen/ADJ > racionalan/ADJ
rad/NOUN > rad/NOUN
radar/NOUN > radar/NOUN
radarski/ADJ > radarski/ADJ
radenski/ADJ > danski/ADJ
radi/ADP > radi/ADP
radi/NOUN > rad/NOUN
radiiti/VERB > raditi/VERB
radijski/ADJ > radijski/ADJ
radikalen/ADJ > radikalan/ADJ
radikalno/ADV > radikalno/ADV
radio/NOUN > radio/NOUN
radioaktiven/ADJ > radioaktivan/ADJ
radioaktivnost/NOUN > radioaktivnost/NOUN
radiotelevizijski/ADJ > televizijski/ADJ
rado/ADV > rado/ADV
radodaren/ADJ > nagradni/ADJ
radost/NOUN > radost/NOUN
radosten/ADJ > radostan/ADJ
radostno/ADV > radosno/ADV
radoveden/ADJ > znatiželjan/ADJ
rafija/NOUN > rafija/NOUN
rafiniran/ADJ > rafiniran/ADJ
ragba/NOUN > ragba/NOUN
ragbijski/ADJ > ragbijaški/ADJ
raison/NOUN > son/NOUN
raj/NOUN > raj/NOUN
raja/NOUN > raja/NOUN (0.67)
raja/NOUN > mafija/NOUN (0.33)
rajati/VERB > rađati/VERB (0.74)
rajati/VERB > ati/VERB (0.26)
rajž/NOUN > raj/NOUN
rak/NOUN > rak/NOUN
rakec/NOUN > rak/NOUN
raketa/NOUN > raketa/NOUN
raketen/ADJ > raketan/ADJ
rama/NOUN > rame/NOUN
rame/NOUN > rame/NOUN
ran/ADJ > ran/ADJ
rana/NOUN > rana/NOUN
rang/NOUN > rang/NOUN
rangers/NOUN > rangers/NOUN
ranjen/ADJ > ozlijediti/ADJ
ranjenost/NOUN > ran/NOUN
rano/ADV > rano/ADV
rap/NOUN > rap/NOUN
rape/NOUN > rap/NOUN
raper/NOUN > raper/NOUN (0.7)
raper/NOUN > reper/NOUN (0.3)
rariteta/NOUN > raritet/NOUN
rasa/NOUN > rasa/NOUN
rasist/NOUN > rasist/NOUN
rasističen/ADJ > rasistički/ADJ
rasizem/NOUN > rasizam/NOUN
rast/NOUN > rast/NOUN
rasti/VERB > rasti/VERB
rastje/NOUN > rast/NOUN
rastlina/NOUN > biljka/NOUN
rastlinski/ADJ > biljan/ADJ
rastočiti/VERB > dokazivati/VERB
ratificirati/VERB > ratificirati/VERB
raven/ADJ > ravan/ADJ
raven/NOUN > razina/NOUN
ravnanje/NOUN > ravnanje/NOUN
ravnatelj/NOUN > ravnatelj/NOUN
ravnateljica/NOUN > ravnateljica/NOUN
ravnati/VERB > ravnati/VERB (0.75)
ravnati/VERB > djelovati/VERB (0.25)
ravno/ADV > ravno/ADV
ravno/PART > baš/PART
ravnokar/ADV > upravo/ADV
ravnotežje/NOUN > ravnoteža/NOUN
ravnovesje/NOUN > ravnoteže/NOUN
razbijanje/NOUN > razbijanje/NOUN
razbijati/VERB > razbijati/VERB (0.66)
razbijati/VERB > probijati/VERB (0.34)
razbiranje/NOUN > biranje/NOUN
razbit/ADJ > razbiti/ADJ
razbiti/VERB > razbiti/VERB (0.64)
razbiti/VERB > probiti/VERB (0.36)
razbitin/VERB > razbiti/VERB (0.62)
razbitin/VERB > probiti/VERB (0.38)
razbitina/NOUN > olupina/NOUN
razbrati/VERB > probati/VERB (0.5)
razbrati/VERB > brati/VERB (0.5)
razburljiv/ADJ > nasilan/ADJ
razcepljen/ADJ > rašljast/ADJ
razcvetati/VERB > procvjetati/VERB
razdalja/NOUN > razmak/NOUN (0.55)
razdalja/NOUN > udaljenost/NOUN (0.45)
razdejan/ADJ > razoren/ADJ
razdelek/NOUN > zadatak/NOUN
razdelitev/NOUN > raspodjela/NOUN
razdeliti/VERB > podijeliti/VERB (0.56)
razdeliti/VERB > osiguravati/VERB (0.44)
razdeljen/ADJ > podijeljen/ADJ (0.67)
razdeljen/ADJ > podijeliti/ADJ (0.33)
razdoro/NOUN > neprijateljstvo/NOUN
razdražljivost/NOUN > razdražljivost/NOUN
razdvojenost/NOUN > podijeljenost/NOUN
razen/ADP > osim/ADP
razen/CCONJ > osim/SCONJ
razformiranje/NOUN > formiranje/NOUN
razgibavanje/NOUN > razgibavanje/NOUN
razglasitev/NOUN > proglašenje/NOUN (0.66)
razglasitev/NOUN > deklaracija/NOUN (0.34)
razglasiti/VERB > proglasiti/VERB
razglašati/VERB > proglašavati/VERB
razglašen/ADJ > proglašen/ADJ
razgled/NOUN > pogled/NOUN
razgledanost/NOUN > gledanost/NOUN
razgledišče/NOUN > gledište/NOUN
razglednica/NOUN > razglednica/NOUN
razgovor/NOUN > razgovor/NOUN
razhudnik/NOUN > bunika/NOUN
raziskava/NOUN > istraživanje/NOUN
raziskovalec/NOUN > istraživač/NOUN
raziskovanje/NOUN > istraživanje/NOUN
raziskovati/VERB > istraživati/VERB
razjasniti/VERB > pojasniti/VERB
razkazati/VERB > pokazati/VERB
razkazovanje/NOUN > pokazivanje/NOUN
razkazovati/VERB > pokazivati/VERB
razkorak/NOUN > raskorak/NOUN
razkoraka/NOUN > raskorak/NOUN
razkošen/ADJ > raskošan/ADJ
razkošje/NOUN > raskoš/NOUN
razkriti/VERB > otkriti/VERB (0.42)
razkriti/VERB > pokriti/VERB (0.32)
razkriti/VERB > otkrivati/VERB (0.27)
razkrivati/VERB > pokrivati/VERB
razkužiti/VERB > kužiti/VERB
razlagati/VERB > polagati/VERB (0.51)
razlagati/VERB > informirati/VERB (0.49)
razlika/NOUN > razlika/NOUN
razlikovati/VERB > razlikovati/VERB
različen/ADJ > različit/ADJ
razlog/NOUN > razlog/NOUN
razložiti/VERB > reći/VERB
razmera/NOUN > uvjet/NOUN
razmerje/NOUN > razmjer/NOUN (0.7)
razmerje/NOUN > omjer/NOUN (0.3)
razmetavati/VERB > razmetati/VERB
razmika/NOUN > razdoblje/NOUN
razmisliti/VERB > razmisliti/VERB (0.59)
razmisliti/VERB > razmišljati/VERB (0.41)
razmišljanje/NOUN > razmišljanje/NOUN
razmišljati/VERB > razmišljati/VERB (0.71)
razmišljati/VERB > razmotriti/VERB (0.29)
raznolik/ADJ > raznolik/ADJ
raznolikost/NOUN > raznolikost/NOUN
raznoroden/ADJ > raznorodan/ADJ
raznovrsten/ADJ > raznovrstan/ADJ
razodevati/VERB > prodavati/VERB (0.64)
razodevati/VERB > prodati/VERB (0.36)
razoroževanje/NOUN > denuklearizacija/NOUN
razorožitev/NOUN > denuklearizacija/NOUN (0.51)
razorožitev/NOUN > razoružanje/NOUN (0.49)
razorožiti/VERB > izvršiti/VERB (0.51)
razorožiti/VERB > razoružati/VERB (0.49)
razočaran/ADJ > razočaran/ADJ
razočaranj/ADJ > razočaran/ADJ
razočaranje/NOUN > razočaranje/NOUN
razočarati/VERB > razočarati/VERB
razpad/NOUN > raspad/NOUN
razpadanje/NOUN > raspadanje/NOUN
razpadati/VERB > raspadati/VERB
razpet/ADJ > raspet/ADJ
razpis/NOUN > raspis/NOUN
razpisati/VERB > raspisati/VERB
razplesti/VERB > rasplesti/VERB
razplet/NOUN > rasplet/NOUN
razpok/NOUN > pukotina/NOUN
razpoka/NOUN > pukotina/NOUN
razpolaganje/NOUN > raspolaganje/NOUN
razpolagati/VERB > raspolagati/VERB
razpoložen/ADJ > raspoložiti/ADJ (0.54)
razpoložen/ADJ > raspoložen/ADJ (0.46)
razpoloženje/NOUN > raspoloženje/NOUN
razpon/NOUN > raspon/NOUN
razpored/NOUN > raspored/NOUN
razporediti/VERB > rasporediti/VERB
razprava/NOUN > rasprava/NOUN
razpravljanje/NOUN > raspravljanje/NOUN
razpravljati/VERB > raspravljati/VERB
razpredati/VERB > raspredati/VERB
razprodaja/NOUN > rasprodaja/NOUN
razprodan/ADJ > rasprodan/ADJ
razprostirati/VERB > rasprostirati/VERB
razpršen/ADJ > raspršen/ADJ (0.62)
razpršen/ADJ > raspršiti/ADJ (0.38)
razpustiti/VERB > propustiti/VERB
razred/NOUN > klasa/NOUN (0.66)
razred/NOUN > razred/NOUN (0.34)
razreden/ADJ > razredni/ADJ
razrešiti/VERB > razriješiti/VERB
razriti/VERB > rasti/VERB
razsežnost/NOUN > dimenzija/NOUN
razstava/NOUN > izložba/NOUN (0.6)
razstava/NOUN > postava/NOUN (0.24)
razstava/NOUN > aranžman/NOUN (0.16)
razstaviti/VERB > postaviti/VERB (0.61)
razstaviti/VERB > staviti/VERB (0.39)
razstavljati/VERB > postavljati/VERB (0.59)
razstavljati/VERB > stavljati/VERB (0.41)
razstavljen/ADJ > postavljen/ADJ
raztegniti/VERB > rastegnuti/VERB
raztezati/VERB > protezati/VERB
raztopiti/VERB > rastopiti/VERB (0.7)
raztopiti/VERB > potopiti/VERB (0.3)
razum/NOUN > razum/NOUN
razumen/ADJ > razuman/ADJ
razumeti/VERB > razumjeti/VERB
razumevanje/NOUN > razumijevanje/NOUN
razumljiv/ADJ > razumljiv/ADJ
razuzdan/ADJ > pouzdan/ADJ
razuzdanost/NOUN > pouzdanost/NOUN
razvajen/ADJ > razvojan/ADJ
razvejan/ADJ > razvijen/ADJ
razvejen/ADJ > razvijen/ADJ
razveseliti/VERB > razveseliti/VERB
razviden/ADJ > razvidan/ADJ
razvidnost/NOUN > providnost/NOUN
razvijalec/NOUN > inženjer/NOUN
razvijanje/NOUN > razvijanje/NOUN
razvijati/VERB > razvijati/VERB (0.72)
razvijati/VERB > raditi/VERB (0.28)
razvit/ADJ > razviti/ADJ (0.75)
razvit/ADJ > razvijen/ADJ (0.25)
razviti/VERB > razviti/VERB
razvneti/VERB > razviti/VERB
razvoj/NOUN > razvoj/NOUN
razvojen/ADJ > razvojan/ADJ
razvojno/ADV > razvojno/ADV
razvpit/ADJ > razviti/ADJ
razvpiti/VERB > razviti/VERB
razvrščanje/NOUN > sortiranje/NOUN
razširitev/NOUN > produžetak/NOUN
razširiti/VERB > proširiti/VERB (0.74)
razširiti/VERB > širiti/VERB (0.26)
razširjanje/NOUN > proširenje/NOUN (0.68)
razširjanje/NOUN > širenje/NOUN (0.32)
razširjati/VERB > širiti/VERB
razširjenje/NOUN > proširenje/NOUN (0.76)
razširjenje/NOUN > širenje/NOUN (0.24)
račun/NOUN > račun/NOUN
računalnik/NOUN > računalo/NOUN
računalnikar/NOUN > računalo/NOUN
računalniški/ADJ > računalni/ADJ (0.76)
računalniški/ADJ > računalan/ADJ (0.24)
računalniško/ADV > računalno/ADV
računalništvo/NOUN > informatika/NOUN
računalo/NOUN > računalo/NOUN
računati/VERB > računati/VERB
računovodstvo/NOUN > računovodstvo/NOUN
rd/NOUN > rd/NOUN
rdeč/ADJ > crven/ADJ
reagirati/VERB > reagirati/VERB
reakcija/NOUN > reakcija/NOUN
reaktiven/ADJ > reaktivan/ADJ
reaktor/NOUN > reaktor/NOUN
real/NOUN > real/NOUN
realen/ADJ > realan/ADJ
realizacija/NOUN > realizacija/NOUN
realiziran/ADJ > realizirati/ADJ (0.61)
realiziran/ADJ > realiziran/ADJ (0.39)
realizirati/VERB > realizirati/VERB
realno/ADV > realno/ADV
realnost/NOUN > realnost/NOUN
rebalans/NOUN > rebalans/NOUN
rebrce/NOUN > stručak/NOUN
recenten/ADJ > recentan/ADJ
recepcija/NOUN > recepcija/NOUN
recept/NOUN > recept/NOUN
receptio/NOUN > recept/NOUN
receptor/NOUN > receptor/NOUN
recesija/NOUN > recesija/NOUN
reciprociteta/NOUN > reciprocitet/NOUN
recital/NOUN > recital/NOUN
red/NOUN > red/NOUN
redakcija/NOUN > redakcija/NOUN
redek/ADJ > rijedak/ADJ
reden/ADJ > redovit/ADJ (0.78)
reden/ADJ > redni/ADJ (0.22)
redki/ADJ > rijetki/ADJ
redko/ADV > rijetko/ADV
redkokdo/ADV > rijetko/ADV
redkost/NOUN > rijetkost/NOUN
redno/ADV > redovito/ADV
redovnica/NOUN > redovnica/NOUN
reeksport/NOUN > report/NOUN
referenca/NOUN > referenca/NOUN
referendum/NOUN > referendum/NOUN
referendumski/ADJ > referendumski/ADJ
referenčen/ADJ > referentan/ADJ
refleks/NOUN > refleks/NOUN
refleksija/NOUN > refleksija/NOUN
refleksno/ADV > refleksno/ADV
reforma/NOUN > reforma/NOUN
refren/NOUN > refren/NOUN
regata/NOUN > regata/NOUN
reggaeja/NOUN > reggae/NOUN (0.67)
reggaeja/NOUN > reggaea/NOUN (0.33)
regija/NOUN > regija/NOUN
regionalen/ADJ > regionalan/ADJ
register/NOUN > registar/NOUN
registracija/NOUN > registracija/NOUN
registriran/ADJ > registriran/ADJ (0.52)
registriran/ADJ > registrirati/ADJ (0.48)
registrirati/VERB > registrirati/VERB
registrski/ADJ > registarski/ADJ
regresija/NOUN > regresija/NOUN
regulacija/NOUN > regulacija/NOUN
regulativa/NOUN > regulativa/NOUN
regulatoren/ADJ > regulatoran/ADJ
regulirati/VERB > regulirati/VERB
rehabilitacija/NOUN > rehabilitacija/NOUN
reinkarnacija/NOUN > reinkarnacija/NOUN
reja/NOUN > reja/NOUN
rejec/NOUN > uzgajivač/NOUN
rek/NOUN > rak/NOUN
reka/NOUN > rijeka/NOUN
reklama/NOUN > reklama/NOUN
reklamen/ADJ > reklamni/ADJ
reklamirati/VERB > reklamirati/VERB
rekonstruirati/VERB > rekonstruirati/VERB
rekonstrukcija/NOUN > rekonstrukcija/NOUN
rekonstrukcijski/ADJ > rekonstruktivan/ADJ
rekord/NOUN > rekord/NOUN
rekorden/ADJ > rekordan/ADJ
rekorder/NOUN > rekorder/NOUN
rekordno/ADV > rekordno/ADV
rekoč/ADV > praktički/ADV
rekreacija/NOUN > rekreacija/NOUN
rekreacijski/ADJ > rekreacijski/ADJ
rekreativen/ADJ > rekreativan/ADJ
rektor/NOUN > rektor/NOUN
relativen/ADJ > relativan/ADJ
relativizem/NOUN > relativizam/NOUN
relativno/ADV > relativno/ADV
relevanten/ADJ > relevantan/ADJ
religija/NOUN > religija/NOUN
religiozen/ADJ > religiozan/ADJ
renčanje/NOUN > rentanje/NOUN
reorganizacija/NOUN > reorganizacija/NOUN
rep/NOUN > rep/NOUN
repertoar/NOUN > repertoar/NOUN
replika/NOUN > replika/NOUN
reportaž/NOUN > report/NOUN
represiven/ADJ > represivan/ADJ
reprezentanca/NOUN > reprezentacija/NOUN
reprezentativen/ADJ > reprezentativan/ADJ
reproducirati/VERB > producirati/VERB
reprodukcija/NOUN > reprodukcija/NOUN
republika/NOUN > republika/NOUN
republikanec/NOUN > republikanac/NOUN
republikanski/ADJ > republikanski/ADJ
republiški/ADJ > republički/ADJ
resen/ADJ > ozbiljan/ADJ
resica/NOUN > resica/NOUN
resnica/NOUN > istina/NOUN (0.6)
resnica/NOUN > stvarnost/NOUN (0.4)
resničen/ADJ > stvaran/ADJ
resnično/ADV > stvarno/ADV
resničnost/NOUN > stvarnost/NOUN
resno/ADV > ozbiljno/ADV
resnost/NOUN > težina/NOUN
resolucija/NOUN > rezolucija/NOUN
resonanca/NOUN > rezonancija/NOUN (0.83)
resonanca/NOUN > rezonanca/NOUN (0.17)
resor/NOUN > resor/NOUN
resoren/ADJ > resoran/ADJ
restavracija/NOUN > restoran/NOUN
restriktiven/ADJ > restriktivan/ADJ
restrukturiranje/NOUN > restrukturiranje/NOUN
resurs/NOUN > resurs/NOUN
retorika/NOUN > retorika/NOUN
retrospektiva/NOUN > retrospektiva/NOUN
retrospektiven/ADJ > retrospektivan/ADJ
reven/ADJ > siromašan/ADJ
revija/NOUN > revija/NOUN (0.8)
revija/NOUN > časopis/NOUN (0.2)
revitalizacija/NOUN > revitalizacija/NOUN
revizija/NOUN > revizija/NOUN
revolucija/NOUN > revolucija/NOUN
revolucionaren/ADJ > revolucionaran/ADJ
revolver/NOUN > revolver/NOUN
revolveraš/NOUN > revolver/NOUN
revščina/NOUN > siromaštvo/NOUN
rez/NOUN > rez/NOUN (0.54)
rez/NOUN > reza/NOUN (0.46)
reza/NOUN > reza/NOUN
rezanje/NOUN > rezanje/NOUN
rezerva/NOUN > rezerva/NOUN
rezervacija/NOUN > rezervacija/NOUN
rezervat/NOUN > rezervat/NOUN
rezervirati/VERB > rezervirati/VERB
rezervoar/NOUN > rezervoar/NOUN
rezidenca/NOUN > prebivalište/NOUN
rezilo/NOUN > rez/NOUN
rezljati/VERB > rezati/VERB
rezultat/NOUN > rezultat/NOUN
rečen/ADJ > reći/ADJ
reči/VERB > reći/VERB (0.77)
reči/VERB > izjaviti/VERB (0.23)
rešetka/NOUN > rešetka/NOUN
reševalec/NOUN > spasitelj/NOUN
reševanje/NOUN > suočavanje/NOUN
reševati/VERB > riješavati/VERB
rešitev/NOUN > rješenje/NOUN
rešiti/VERB > riješiti/VERB (0.6)
rešiti/VERB > spasiti/VERB (0.4)
režanje/NOUN > režanje/NOUN
režija/NOUN > režija/NOUN
režim/NOUN > režim/NOUN
režiser/NOUN > režiser/NOUN (0.68)
režiser/NOUN > redatelj/NOUN (0.32)
režnj/NOUN > kosina/NOUN
ri/SCONJ > ri/SCONJ (0.58)
ri/SCONJ > ri/PART (0.42)
riba/NOUN > riba/NOUN
ribolov/NOUN > ribolov/NOUN
rimski/ADJ > rimski/ADJ
risanka/NOUN > crtić/NOUN (0.55)
risanka/NOUN > prekid/NOUN (0.45)
risba/NOUN > riba/NOUN
rit/NOUN > rit/NOUN
ritem/NOUN > ritam/NOUN
ritual/NOUN > ritual/NOUN
rivalski/ADJ > protivnički/ADJ
rizik/NOUN > rizik/NOUN
rjovenje/NOUN > rika/NOUN
rjoviti/VERB > rikati/VERB
rjuha/NOUN > juha/NOUN
roadster/NOUN > roadster/NOUN
rob/NOUN > rub/NOUN (0.64)
rob/NOUN > ruba/NOUN (0.36)
roba/NOUN > roba/NOUN
robot/NOUN > robot/NOUN
robov/NOUN > rob/NOUN (0.62)
robov/NOUN > rub/NOUN (0.38)
robovom/NOUN > robot/NOUN
robusten/ADJ > robustan/ADJ
rock/NOUN > rock/NOUN
rockies/NOUN > rockies/NOUN
rod/NOUN > rod/NOUN
roden/ADJ > rodan/ADJ
roditelj/NOUN > roditelj/NOUN
roditi/VERB > roditi/VERB
rok/NOUN > rok/NOUN
roka/NOUN > ruka/NOUN
rokav/NOUN > ruka/NOUN (0.52)
rokav/NOUN > rukav/NOUN (0.48)
rokavica/NOUN > rukavica/NOUN
rokavski/ADJ > engleski/ADJ
rokenrol/NOUN > rokenrol/NOUN
roker/NOUN > roker/NOUN
rokoborec/NOUN > hrvač/NOUN
rokometen/ADJ > rukometni/ADJ
rokopis/NOUN > rukopis/NOUN
rokovanje/NOUN > rukovanje/NOUN (0.83)
rokovanje/NOUN > vođenje/NOUN (0.17)
rokovati/VERB > rukovati/VERB
rola/NOUN > rola/NOUN
roman/NOUN > roman/NOUN
romanopisec/NOUN > romanopisac/NOUN
romantičen/ADJ > romantičan/ADJ
romski/ADJ > romski/ADJ
romunski/ADJ > rumunjski/ADJ
ronald/NOUN > ronald/NOUN
ropar/NOUN > pljačkaš/NOUN
rosa/NOUN > rosa/NOUN
rosika/NOUN > rosa/NOUN
rossbyjev/ADJ > Rossbyjev/ADJ
rotacija/NOUN > rotacija/NOUN
rov/NOUN > rov/NOUN
rovt/NOUN > rov/NOUN
ročaj/NOUN > ručak/NOUN
ročen/ADJ > ručan/ADJ
ročica/NOUN > ručica/NOUN
ročno/ADV > ručno/ADV
rož/NOUN > ruž/NOUN
roža/NOUN > ruža/NOUN
rožmarin/NOUN > ružmarina/NOUN
rožnato/ADV > ružno/ADV
ruanda/NOUN > ruanda/NOUN
rubrika/NOUN > rubrika/NOUN
ruda/NOUN > ruda/NOUN
rudnik/NOUN > rudnik/NOUN
rumen/ADJ > žut/ADJ (0.7)
rumen/ADJ > rumen/ADJ (0.3)
runda/NOUN > runda/NOUN
ruski/ADJ > ruski/ADJ
ruta/NOUN > ruta/NOUN
rutina/NOUN > rutina/NOUN
rutinski/ADJ > rutinski/ADJ
rušenje/NOUN > rušenje/NOUN
ruševin/NOUN > ruševina/NOUN
ruševina/NOUN > ruševina/NOUN
rušiti/VERB > rušiti/VERB
ršto/ADV > što/ADV
sa/ADP > sa/ADP
sabljanje/NOUN > mačevanje/NOUN
sabor/NOUN > sabor/NOUN
sabotaža/NOUN > sabotaža/NOUN
sadež/NOUN > voće/NOUN
sadjar/ADV > sada/ADV
saj/CCONJ > jer/SCONJ
sakralen/ADJ > sakralan/ADJ
sakrament/NOUN > sakrament/NOUN
salon/NOUN > salon/NOUN
sam/ADJ > sam/ADJ
samcat/ADJ > sam/ADJ
samcato/ADV > samo/ADV
samec/NOUN > mužjak/NOUN
samica/NOUN > ženka/NOUN
samo/PART > samo/ADV
samodejno/ADV > automatski/ADV
samohvala/NOUN > samohvala/NOUN
samomorilski/ADJ > suicidalan/ADJ
samooklican/ADJ > samoproglašen/ADJ
samooskrben/ADJ > samoopskrban/ADJ
samostan/NOUN > samostan/NOUN
samostojen/ADJ > neovisan/ADJ (0.66)
samostojen/ADJ > samostalan/ADJ (0.34)
samostojno/ADV > neovisno/ADV
samostrel/NOUN > samostrel/NOUN
samouprava/NOUN > samouprava/NOUN
san/NOUN > san/NOUN
sanacija/NOUN > sanacija/NOUN
saniranje/NOUN > saniranje/NOUN
sanirati/VERB > sanirati/VERB
sanitaren/ADJ > sanitaran/ADJ
sanja/NOUN > san/NOUN
sanjariti/VERB > sanjati/VERB
sanjarjenje/NOUN > sanjarenje/NOUN
sanjati/VERB > sanjati/VERB
sankcija/NOUN > sankcija/NOUN
sarajevski/ADJ > sarajevski/ADJ (0.74)
sarajevski/ADJ > savski/ADJ (0.26)
sarkastičen/ADJ > sarkastičan/ADJ
satelit/NOUN > satelit/NOUN
satelitski/ADJ > satelitski/ADJ
satira/NOUN > satira/NOUN
satiričen/ADJ > satiričan/ADJ
saudski/ADJ > sudski/ADJ
sav/ADJ > sav/ADJ
savaprojekt/NOUN > projekt/NOUN
savinjski/ADJ > savski/ADJ
savski/ADJ > savski/ADJ
savudrijski/ADJ > saudijski/ADJ
scena/NOUN > scena/NOUN
scenarij/NOUN > scenarij/NOUN
scenarist/NOUN > scenarist/NOUN
scenografija/NOUN > scenografija/NOUN
scenski/ADJ > scenski/ADJ
schengenski/ADJ > schengenski/ADJ
se/PRON > sebe/PRON
sedaj/ADV > dosad/ADV (0.56)
sedaj/ADV > sada/ADV (0.44)
sedalo/NOUN > sjedalo/NOUN
sedanji/ADJ > sadašnji/ADJ
sedanjiku/ADJ > sadašnji/ADJ
sedanjost/NOUN > sadašnjost/NOUN
sedem/NUM > sedam/NUM
sedemdeseti/ADJ > sedamdeseti/ADJ
sedemkraten/ADJ > sedam/NUM
sedeti/VERB > sjedati/VERB
sedeč/ADJ > sjedeći/ADJ
sedež/NOUN > sjedište/NOUN
sedmi/ADJ > sedmi/ADJ
segati/VERB > potjecati/VERB
segment/NOUN > segment/NOUN
seizmološki/ADJ > geološki/ADJ
sejem/NOUN > sajam/NOUN
sejmišče/NOUN > sajmište/NOUN
sekcija/NOUN > sekcija/NOUN
sekira/NOUN > seka/NOUN
sekrecija/NOUN > sekrecija/NOUN
sekretar/NOUN > tajnik/NOUN
seks/NOUN > seks/NOUN
seksi/ADJ > seksi/ADJ
seksističen/ADJ > seksistički/ADJ
seksualen/ADJ > seksualan/ADJ
seksualno/ADV > seksualno/ADV
seksualnost/NOUN > seksualnost/NOUN
sektaški/ADJ > sektaški/ADJ
sektor/NOUN > sektor/NOUN
sekunda/NOUN > sekunda/NOUN
sekundaren/ADJ > sekundaran/ADJ
selekcija/NOUN > selekcija/NOUN
selekcijski/ADJ > selekcijski/ADJ
selektivno/ADV > selektivno/ADV
seliti/VERB > seliti/VERB
seljak/NOUN > seljak/NOUN
seljenje/NOUN > seljenje/NOUN
selo/NOUN > selo/NOUN
seme/NOUN > sjeme/NOUN (0.67)
seme/NOUN > sjemenk/NOUN (0.17)
seme/NOUN > sjemenka/NOUN (0.15)
semenišče/NOUN > sjemenište/NOUN
seminar/NOUN > seminar/NOUN
sen/ADJ > san/ADJ
senat/NOUN > senat/NOUN
senator/NOUN > senator/NOUN
senatorek/NOUN > senator/NOUN (0.77)
senatorek/NOUN > senatorica/NOUN (0.23)
senatorka/NOUN > senatorica/NOUN
senca/NOUN > sjena/NOUN
senzacija/NOUN > senzacija/NOUN
senzacionalen/ADJ > senzacionalan/ADJ
senzor/NOUN > senzor/NOUN
separatist/NOUN > separatist/NOUN
separatizem/NOUN > separatist/NOUN
separist/NOUN > separatist/NOUN
september/NOUN > rujan/NOUN
sergija/NOUN > sergija/NOUN
serija/NOUN > serija/NOUN
serijski/ADJ > serijski/ADJ
server/NOUN > server/NOUN
servirati/VERB > servirati/VERB
servis/NOUN > servis/NOUN
servisen/ADJ > servisni/ADJ
serviser/NOUN > serviser/NOUN
servisiranje/NOUN > servisiranje/NOUN
sesalec/NOUN > sisavac/NOUN
session/NOUN > session/NOUN
sestajati/VERB > sastajati/VERB
sestanek/NOUN > sastanak/NOUN
sestati/VERB > sastati/VERB
sestav/NOUN > sastav/NOUN
sestava/NOUN > sastav/NOUN
sestaven/ADJ > sastavan/ADJ
sestavina/NOUN > sastav/NOUN (0.51)
sestavina/NOUN > nastavak/NOUN (0.49)
sestaviti/VERB > sastaviti/VERB
sestavljanje/NOUN > sastavljanje/NOUN
sestavljati/VERB > sastavljati/VERB (0.56)
sestavljati/VERB > sastojati/VERB (0.44)
sestra/NOUN > sestar/NOUN (0.77)
sestra/NOUN > sestra/NOUN (0.23)
sesuti/VERB > sasuti/VERB
sevanje/NOUN > zračenje/NOUN
seveda/PART > naravno/ADV
sever/NOUN > sjever/NOUN
severen/ADJ > sjeveran/ADJ (0.6)
severen/ADJ > sjeverni/ADJ (0.4)
severno/ADV > sjeverno/ADV
severnoameriški/ADJ > sjevernoamerički/ADJ
severnoatlantski/ADJ > sjevernoatlantski/ADJ
severnokorejski/ADJ > sjevernokorejski/ADJ
severovzhod/NOUN > sjeveroistok/NOUN
severovzhoden/ADJ > sjeveroistočni/ADJ
severozahod/NOUN > sjeverozapad/NOUN
seznam/NOUN > popis/NOUN
seznaniti/VERB > znati/VERB
seznanjati/VERB > znati/VERB
seznanjenost/NOUN > znanost/NOUN
sezona/NOUN > sezona/NOUN
sezonski/ADJ > sezonski/ADJ
seštevati/VERB > naslagati/VERB
sfera/NOUN > sfera/NOUN
shema/NOUN > shema/NOUN
shod/NOUN > pohod/NOUN (0.69)
shod/NOUN > skup/NOUN (0.31)
shoditi/VERB > pohoditi/VERB
show/NOUN > show/NOUN
shraniti/VERB > pohraniti/VERB
shranjen/ADJ > pohraniti/ADJ
shranjevanje/NOUN > pohrana/NOUN (0.52)
shranjevanje/NOUN > pohranjivanje/NOUN (0.48)
shri/ADP > shri/ADP
sicer/PART > mnogo/ADV (0.57)
sicer/PART > inače/ADV (0.43)
sidro/NOUN > sidro/NOUN
signal/NOUN > signal/NOUN
sijajen/ADJ > prekrasan/ADJ
sijati/VERB > sijati/VERB
sila/NOUN > sila/NOUN (0.82)
sila/NOUN > snaga/NOUN (0.18)
silen/ADJ > silan/ADJ
silicijev/ADJ > silikonski/ADJ
silno/ADV > silno/ADV
silovit/ADJ > silovit/ADJ
simbol/NOUN > simbol/NOUN
simbolika/NOUN > simbolika/NOUN
simbolizirati/VERB > simbolizirati/VERB
simboličen/ADJ > simboličan/ADJ (0.71)
simboličen/ADJ > simbolički/ADJ (0.29)
simbolično/ADV > simbolično/ADV
simfonija/NOUN > simfonija/NOUN
simfoničen/ADJ > simfonijski/ADJ
simpatija/NOUN > simpatija/NOUN
simpatičen/ADJ > simpatičan/ADJ
simptom/NOUN > simptom/NOUN
simulacija/NOUN > simulacija/NOUN
simulacijski/ADJ > simulacijski/ADJ
simulirati/VERB > simulirati/VERB
sin/NOUN > sin/NOUN
sindikalen/ADJ > sindikalan/ADJ
sindikat/NOUN > sindikat/NOUN
sindrom/NOUN > sindrom/NOUN
singapur/NOUN > singapur/NOUN
singapurski/ADJ > singapurski/ADJ
sinoda/NOUN > sin/NOUN (0.64)
sinoda/NOUN > sinoda/NOUN (0.36)
sinonim/NOUN > sinonim/NOUN
sinov/NOUN > sin/NOUN
sinoči/ADV > sinoć/ADV
sinočnji/ADJ > sinoćnji/ADJ
sintaksa/NOUN > sintaksa/NOUN
sintetičen/ADJ > sintetički/ADJ
sinteza/NOUN > sinteza/NOUN
sipina/NOUN > sipina/NOUN
sir/NOUN > sir/NOUN
siromašen/ADJ > siromašan/ADJ
sirov/ADJ > sirov/ADJ
sirup/NOUN > sirup/NOUN
sistem/NOUN > sustav/NOUN
sistematičen/ADJ > sistematičan/ADJ (0.77)
sistematičen/ADJ > sistematski/ADJ (0.23)
sistemičen/ADJ > sistemski/ADJ
sistemski/ADJ > sistemski/ADJ
sitost/NOUN > sitost/NOUN
situacija/NOUN > situacija/NOUN
siv/ADJ > siv/ADJ
skakalec/NOUN > skakač/NOUN
skakanje/NOUN > skakanje/NOUN
skakati/VERB > skakati/VERB
skala/NOUN > skala/NOUN
skalen/ADJ > sportski/ADJ
skenirati/VERB > skenirati/VERB
skeptik/NOUN > skeptik/NOUN
skeptičen/ADJ > skeptičan/ADJ
skisati/VERB > kisati/VERB
sklad/NOUN > zaklada/NOUN (0.61)
sklad/NOUN > sklad/NOUN (0.39)
skladatelj/NOUN > skladatelj/NOUN
skladati/VERB > skladati/VERB
skladba/NOUN > skladba/NOUN
skladen/ADJ > skladan/ADJ
skladišče/NOUN > skladište/NOUN
skladiščenje/NOUN > skladištenje/NOUN
skladno/ADV > skladno/ADV
sklanjati/VERB > sklanjati/VERB
sklep/NOUN > sklop/NOUN
sklepanje/NOUN > sklapanje/NOUN
sklepati/VERB > sklopiti/VERB (0.8)
sklepati/VERB > zaključiti/VERB (0.2)
skleroza/NOUN > skleroza/NOUN
sklicati/VERB > klicati/VERB (0.77)
sklicati/VERB > održati/VERB (0.23)
skloniti/VERB > skloniti/VERB (0.81)
skloniti/VERB > kloniti/VERB (0.19)
sklop/NOUN > sklop/NOUN
skodelica/NOUN > šalica/NOUN
skok/NOUN > skok/NOUN
skokovito/ADV > skokovito/ADV
skonstruirati/VERB > konstruirati/VERB
skopati/VERB > skupiti/VERB (0.55)
skopati/VERB > kopati/VERB (0.45)
skopirati/VERB > kopirati/VERB
skopolamin/NOUN > skopolamin/NOUN
skor/NOUN > kor/NOUN
skoraj/PART > gotovo/ADV
skorajšnji/ADJ > skorašnji/ADJ
skorje/NOUN > kor/NOUN
skorumpiran/ADJ > korumpirati/ADJ (0.76)
skorumpiran/ADJ > korumpiran/ADJ (0.24)
skovati/VERB > skovati/VERB
skozi/ADP > kroz/ADP
skočiti/VERB > skočiti/VERB
skrajen/ADJ > ekstreman/ADJ (0.82)
skrajen/ADJ > krajnji/ADJ (0.18)
skratka/ADV > ukratko/ADV (0.8)
skratka/ADV > kratko/ADV (0.2)
skrb/NOUN > skrb/NOUN
skrbeti/VERB > brinuti/VERB (0.8)
skrbeti/VERB > briti/VERB (0.2)
skrbnik/NOUN > skrbnik/NOUN
skrbništvo/NOUN > skrbništvo/NOUN
skrbnost/NOUN > ustrajnost/NOUN
skreniti/VERB > skrenuti/VERB
skrinjica/NOUN > kutija/NOUN
skrit/ADJ > skriti/ADJ
skriti/VERB > kriti/VERB (0.66)
skriti/VERB > zakloniti/VERB (0.34)
skrivaj/ADV > krivo/ADV
skrivanje/NOUN > pokrivanje/NOUN
skrivati/VERB > skrivati/VERB
skriven/ADJ > skriven/ADJ (0.68)
skriven/ADJ > tajan/ADJ (0.32)
skromen/ADJ > skroman/ADJ
skromno/ADV > skromno/ADV
skuhati/VERB > skuhati/VERB
skulptura/NOUN > skulptura/NOUN
skupaj/ADV > zajedno/ADV (0.78)
skupaj/ADV > skupa/ADV (0.22)
skupek/NOUN > kupak/NOUN
skupen/ADJ > ukupan/ADJ (0.72)
skupen/ADJ > zajednički/ADJ (0.28)
skupina/NOUN > skupina/NOUN (0.79)
skupina/NOUN > grupa/NOUN (0.21)
skupinica/NOUN > skupina/NOUN
skupinski/ADJ > klupski/ADJ (0.64)
skupinski/ADJ > grupni/ADJ (0.36)
skupno/ADV > ukupno/ADV (0.8)
skupno/ADV > skupno/ADV (0.2)
skupnost/NOUN > zajednica/NOUN (0.73)
skupnost/NOUN > kongregacija/NOUN (0.27)
skupščina/NOUN > skupština/NOUN
skušati/VERB > pokušavati/VERB
skvariti/VERB > kvariti/VERB
slab/ADJ > slab/ADJ (0.64)
slab/ADJ > loš/ADJ (0.36)
slabiti/VERB > slati/VERB
slabo/ADV > slabo/ADV
slabost/NOUN > slabost/NOUN
slabš/ADJ > slab/ADJ
slabši/ADJ > slab/ADJ
sladek/ADJ > slatak/ADJ
sladki/ADJ > slatki/ADJ
sladkoren/ADJ > skeptičan/ADJ
sladoled/NOUN > sladoled/NOUN
slalom/NOUN > slalom/NOUN
slalomist/NOUN > slalom/NOUN
slama/NOUN > slama/NOUN
slamnat/ADJ > slamnat/ADJ
slan/ADJ > slan/ADJ
slanina/NOUN > slanina/NOUN
slap/NOUN > slap/NOUN
slava/NOUN > slava/NOUN
slaven/ADJ > slavan/ADJ
slaviti/VERB > slaviti/VERB
slavje/NOUN > slavlje/NOUN
sled/NOUN > slijed/NOUN
sledbenik/NOUN > sljedbenik/NOUN
sledenje/NOUN > mapa/NOUN
sledeč/ADJ > slijedeći/ADJ (0.62)
sledeč/ADJ > sljedeći/ADJ (0.38)
sledilec/NOUN > sljedbenik/NOUN
slediti/VERB > slijediti/VERB
sleme/NOUN > sljeme/NOUN
slep/ADJ > slijep/ADJ
slepo/ADV > slijepo/ADV
slepota/NOUN > sljepilo/NOUN
sleči/VERB > skinuti/VERB
slika/NOUN > slika/NOUN
slikanje/NOUN > slikanje/NOUN
slikar/NOUN > slikar/NOUN
slikarka/NOUN > slikarica/NOUN
slikarstvo/NOUN > slikarstvo/NOUN
slikica/NOUN > slikica/NOUN
slikoven/ADJ > slikovni/ADJ
slikovit/ADJ > slikovit/ADJ
slikoviti/ADJ > slikovit/ADJ
slikovito/ADV > slikovito/ADV
slina/NOUN > slina/NOUN
slinavka/NOUN > slina/NOUN
sličica/NOUN > sličica/NOUN
slišati/VERB > čuti/VERB (0.54)
slišati/VERB > slušati/VERB (0.46)
slišiti/VERB > slušati/VERB
slog/NOUN > stil/NOUN
slogan/NOUN > slogan/NOUN
sloj/NOUN > sloj/NOUN
slon/NOUN > slon/NOUN
slovanski/ADJ > slavenski/ADJ
slovaški/ADJ > slovački/ADJ
slovenka/NOUN > slovenka/NOUN
slovenski/ADJ > slovenski/ADJ (0.61)
slovenski/ADJ > slavenski/ADJ (0.39)
sloves/NOUN > tradicija/NOUN
slovesno/ADV > svečano/ADV
slovesnost/NOUN > svečanost/NOUN
slovo/NOUN > slovo/NOUN
sluh/NOUN > sluh/NOUN
slutiti/VERB > slutiti/VERB
sluz/NOUN > sluz/NOUN
sluznica/NOUN > sluznica/NOUN
slučajno/ADV > slučajno/ADV
slušalka/NOUN > slušalica/NOUN
služba/NOUN > služba/NOUN
služben/ADJ > služben/ADJ
služenje/NOUN > služenje/NOUN
služiti/VERB > služiti/VERB
smatrati/VERB > smatrati/VERB
smejati/VERB > smjeti/VERB
smer/NOUN > smjer/NOUN
smernica/NOUN > smjernica/NOUN
smetana/NOUN > smetana/NOUN
smeti/VERB > smjeti/VERB
smešen/ADJ > smiješan/ADJ
smešiti/VERB > smiješiti/VERB
smešno/ADV > smiješno/ADV
smisel/NOUN > smisao/NOUN
smiseln/ADJ > smislen/ADJ
smiselno/ADV > smisleno/ADV
smiselnost/NOUN > smislenost/NOUN
smola/NOUN > sola/NOUN
smrad/NOUN > smrad/NOUN
smrdeti/VERB > smrdjeti/VERB
smrt/NOUN > smrt/NOUN
smrten/ADJ > smrtan/ADJ
smrtnik/NOUN > smrtnik/NOUN
smrtno/ADV > smrtno/ADV
smrtnost/NOUN > smrtnost/NOUN
smrtonosen/ADJ > smrtonosan/ADJ
smukniti/VERB > umuknuti/VERB
smutij/NOUN > frapa/NOUN
smuč/NOUN > skija/NOUN
smučanje/NOUN > skijanje/NOUN
smučar/NOUN > skijaš/NOUN (0.57)
smučar/NOUN > skijašica/NOUN (0.43)
smučarka/NOUN > skijašica/NOUN
smučarski/ADJ > skijaški/ADJ
smučati/VERB > smučiti/VERB
snaha/NOUN > snapa/NOUN
sneg/NOUN > snijeg/NOUN
snemalnik/NOUN > snimač/NOUN
snemanje/NOUN > snimanje/NOUN
snemati/VERB > snimati/VERB
snežen/ADJ > snježan/ADJ
sneženje/NOUN > sniženje/NOUN
snidenje/NOUN > skidanje/NOUN
snov/NOUN > tvar/NOUN
snovja/NOUN > tvar/NOUN
soavtor/NOUN > koautor/NOUN
soba/NOUN > soba/NOUN
sobot/NOUN > subota/NOUN
sobota/NOUN > subota/NOUN
soboten/ADJ > subotnji/ADJ
socialdemokrat/NOUN > socijaldemokrat/NOUN
socialdemokratski/ADJ > socijaldemokratski/ADJ
socialen/ADJ > socijalan/ADJ
socialist/NOUN > socijalist/NOUN
socialističen/ADJ > socijalistički/ADJ
socializacija/NOUN > socijalizacija/NOUN
socializem/NOUN > socijalizam/NOUN
socialno/ADV > socijalno/ADV
sociolog/NOUN > sociolog/NOUN
sociologa/NOUN > sociolog/NOUN
sociologinja/NOUN > sociologinja/NOUN
sod/NOUN > sud/NOUN
sodelavec/NOUN > suradnik/NOUN (0.76)
sodelavec/NOUN > kolega/NOUN (0.24)
sodelovanje/NOUN > sudjelovanje/NOUN
sodelovati/VERB > sudjelovati/VERB
soden/ADJ > pravosudni/ADJ (0.5)
soden/ADJ > sudben/ADJ (0.32)
soden/ADJ > sudski/ADJ (0.17)
soditi/VERB > suditi/VERB
sodišče/NOUN > sud/NOUN
sodnik/NOUN > sudac/NOUN (0.78)
sodnik/NOUN > suac/NOUN (0.22)
sodniški/ADJ > pravni/ADJ
sodoben/ADJ > moderan/ADJ
sofinanciranje/NOUN > sufinanciranje/NOUN
sofisticiran/ADJ > sofisticiran/ADJ
softball/NOUN > softball/NOUN
softver/NOUN > softver/NOUN
soglasje/NOUN > konsenzus/NOUN
soglasno/ADV > jednoglasno/ADV
soglašati/VERB > oglašavati/VERB
sogovornica/NOUN > sugovornica/NOUN
sogovornik/NOUN > sugovornik/NOUN
soigralka/NOUN > kolegica/NOUN
soj/NOUN > soj/NOUN
sojenje/NOUN > suđenje/NOUN
sok/NOUN > sok/NOUN
sokomentiranje/NOUN > komentiranje/NOUN
sol/NOUN > sol/NOUN
solastnik/NOUN > suvlasnik/NOUN
solidarnost/NOUN > solidarnost/NOUN
soliden/ADJ > solidan/ADJ
solidno/ADV > solidno/ADV
solist/NOUN > solist/NOUN
solista/NOUN > solist/NOUN
solo/NOUN > solo/NOUN
solza/NOUN > suza/NOUN
somrak/NOUN > sumrak/NOUN
sonata/NOUN > sonata/NOUN
sonce/NOUN > sunce/NOUN
sonda/NOUN > sonda/NOUN
sončen/ADJ > sunčan/ADJ (0.77)
sončen/ADJ > sunčev/ADJ (0.23)
sončenje/NOUN > sunčanje/NOUN
soorganizator/NOUN > suorganizator/NOUN
soočati/VERB > suočavati/VERB
soočenje/NOUN > sukob/NOUN
soočiti/VERB > suočiti/VERB
sopotnica/NOUN > suputnica/NOUN
sopotnik/NOUN > suputnik/NOUN
soprog/NOUN > suprug/NOUN
soproga/NOUN > supruga/NOUN
soroden/ADJ > povezan/ADJ
sorodnik/NOUN > obitelj/NOUN (0.6)
sorodnik/NOUN > rodbina/NOUN (0.4)
sosed/NOUN > susjed/NOUN
soseda/NOUN > susjed/NOUN
soseden/ADJ > susjedni/ADJ
sosednji/ADJ > susjedni/ADJ
sosedov/ADJ > susjedov/ADJ
sosedski/ADJ > susjedski/ADJ
soseska/NOUN > kvart/NOUN
soteskanje/NOUN > kanjoning/NOUN
souporaba/NOUN > uporaba/NOUN (0.54)
souporaba/NOUN > dijeljenje/NOUN (0.46)
sovjetski/ADJ > sovjetski/ADJ
sovojak/NOUN > vojnik/NOUN
sovoznik/NOUN > suvozač/NOUN
sovpadati/VERB > spadati/VERB
sovražen/ADJ > neprijateljski/ADJ
sovražnik/NOUN > neprijatelj/NOUN
sočen/ADJ > sočan/ADJ
sočenje/NOUN > sok/NOUN
spadati/VERB > spadati/VERB (0.83)
spadati/VERB > pripadati/VERB (0.17)
spajati/VERB > spajati/VERB
spajkanje/NOUN > spajanje/NOUN
spalen/ADJ > upalan/ADJ
span/NOUN > san/NOUN
spanec/NOUN > san/NOUN
spanje/NOUN > spavanje/NOUN
spati/VERB > spavati/VERB (0.8)
spati/VERB > prespavati/VERB (0.2)
specialen/ADJ > specijalan/ADJ
specialist/NOUN > specijalist/NOUN
specialistka/NOUN > specijalist/NOUN
specialiteta/NOUN > specijalitet/NOUN
specializacija/NOUN > specijalizacija/NOUN
specializiran/ADJ > specijalizirati/ADJ (0.52)
specializiran/ADJ > specijaliziran/ADJ (0.48)
specifikacija/NOUN > specifikacija/NOUN
specifičen/ADJ > specifičan/ADJ
speed/NOUN > speed/NOUN
spektakel/NOUN > spektakl/NOUN
spektakularen/ADJ > spektakularan/ADJ
spekter/NOUN > spektar/NOUN
spektroskopija/NOUN > spektroskopija/NOUN
spet/ADV > ponovno/ADV
speti/VERB > pjevati/VERB
spin/NOUN > spin/NOUN
spirati/VERB > spirati/VERB
spis/NOUN > ispis/NOUN
spisan/ADJ > ispisati/ADJ (0.52)
spisan/ADJ > pisati/ADJ (0.48)
spisati/VERB > ispisati/VERB (0.4)
spisati/VERB > pisati/VERB (0.37)
spisati/VERB > upisati/VERB (0.23)
spitati/VERB > ispitati/VERB (0.46)
spitati/VERB > pitati/VERB (0.33)
spitati/VERB > upitati/VERB (0.21)
spiti/VERB > spavati/VERB
splav/NOUN > pobačaj/NOUN
splačati/VERB > isplatiti/VERB (0.45)
splačati/VERB > platiti/VERB (0.38)
splačati/VERB > plaćati/VERB (0.17)
splesti/VERB > isplesti/VERB
splet/NOUN > mreža/NOUN (0.46)
splet/NOUN > internet/NOUN (0.3)
splet/NOUN > splet/NOUN (0.24)
spleten/ADJ > internetski/ADJ
splezati/VERB > penjati/VERB
splitski/ADJ > splitski/ADJ
splošen/ADJ > opći/ADJ (0.55)
splošen/ADJ > slobodan/ADJ (0.24)
splošen/ADJ > cjelokupan/ADJ (0.21)
spodbuda/NOUN > ohrabrenje/NOUN
spodbuden/ADJ > obećavajući/ADJ
spodbuditi/VERB > pridonijeti/VERB (0.37)
spodbuditi/VERB > poticati/VERB (0.32)
spodbuditi/VERB > potaknuti/VERB (0.31)
spodbujanje/NOUN > promicanje/NOUN
spodbujati/VERB > poticati/VERB (0.82)
spodbujati/VERB > potaknuti/VERB (0.18)
spodleteti/VERB > doživjeti/VERB
spodletiti/VERB > podbacivati/VERB
spodoben/ADJ > podoban/ADJ
spogledati/VERB > pogledati/VERB
spogledovati/VERB > pogledavati/VERB
spoja/NOUN > spoj/NOUN
spojina/NOUN > spoj/NOUN
spojiti/VERB > spojiti/VERB
spokojen/ADJ > spokojan/ADJ
spokojno/ADV > spokojno/ADV
spol/NOUN > spol/NOUN (0.78)
spol/NOUN > rod/NOUN (0.22)
spolen/ADJ > seksualan/ADJ (0.82)
spolen/ADJ > spolan/ADJ (0.18)
spolno/ADV > spolno/ADV
spolnost/NOUN > seksualnost/NOUN
spolovilo/NOUN > spolovilo/NOUN
spolzek/ADJ > skliski/ADJ
spomenik/NOUN > spomenik/NOUN
spomin/NOUN > sjećanje/NOUN (0.5)
spomin/NOUN > memorija/NOUN (0.5)
spominjanje/NOUN > spominjanje/NOUN (0.82)
spominjanje/NOUN > obilježavanje/NOUN (0.18)
spominjati/VERB > spominjati/VERB (0.68)
spominjati/VERB > prisjetiti/VERB (0.32)
spomladanski/ADJ > proljetan/ADJ
spomniti/VERB > sjećati/VERB
sponka/NOUN > stezaljka/NOUN (0.59)
sponka/NOUN > program/NOUN (0.41)
sponozorski/ADJ > sponzorski/ADJ
spontano/ADV > spontano/ADV
sponzor/NOUN > sponzor/NOUN
sponzorski/ADJ > sponzorski/ADJ
spopad/NOUN > sukob/NOUN (0.76)
spopad/NOUN > tučnjava/NOUN (0.24)
spopadati/VERB > upadati/VERB (0.45)
spopadati/VERB > susretati/VERB (0.3)
spopadati/VERB > prolaziti/VERB (0.25)
spopasti/VERB > sukobiti/VERB (0.36)
spopasti/VERB > suočiti/VERB (0.32)
spopasti/VERB > upasti/VERB (0.31)
spoprijem/NOUN > rješavanje/NOUN
spoprijemati/VERB > pristupiti/VERB (0.35)
spoprijemati/VERB > osjećati/VERB (0.33)
spoprijemati/VERB > suočavati/VERB (0.32)
spor/NOUN > spor/NOUN
spora/NOUN > spora/NOUN (0.78)
spora/NOUN > spor/NOUN (0.22)
sporazum/NOUN > sporazum/NOUN
sporazumen/ADJ > sporazuman/ADJ
sporazumevati/VERB > komunicirati/VERB
sporen/ADJ > sporan/ADJ
sporeči/VERB > poreći/VERB
sporočilo/NOUN > poruka/NOUN
sporočiti/VERB > najaviti/VERB (0.69)
sporočiti/VERB > poručiti/VERB (0.16)
sporočiti/VERB > priopćiti/VERB (0.15)
sport/NOUN > sport/NOUN
sportsound/NOUN > sportsound/NOUN
sposoben/ADJ > sposoban/ADJ
sposobnost/NOUN > sposobnost/NOUN
sposoditi/VERB > posuditi/VERB
spot/NOUN > spot/NOUN
spotakniti/VERB > potaknuti/VERB
spotoma/ADV > potom/ADV
spoznan/ADJ > upoznati/ADJ (0.71)
spoznan/ADJ > poznat/ADJ (0.29)
spoznati/VERB > upoznati/VERB (0.59)
spoznati/VERB > spoznati/VERB (0.25)
spoznati/VERB > upoznavati/VERB (0.16)
spoznavanje/NOUN > upoznavanje/NOUN (0.8)
spoznavanje/NOUN > poznavanje/NOUN (0.2)
spoznavati/VERB > upoznavati/VERB (0.41)
spoznavati/VERB > upoznati/VERB (0.39)
spoznavati/VERB > spoznati/VERB (0.2)
spoštovan/ADJ > poštovati/ADJ
spoštovanje/NOUN > poštovanje/NOUN
spoštovati/VERB > poštovati/VERB
sprati/VERB > prati/VERB
sprava/NOUN > prava/NOUN (0.8)
sprava/NOUN > isprava/NOUN (0.2)
spraven/ADJ > pravan/ADJ
spravilo/NOUN > pravilo/NOUN
spraviti/VERB > praviti/VERB (0.56)
spraviti/VERB > baciti/VERB (0.32)
spraviti/VERB > gnjaviti/VERB (0.13)
spravljanje/NOUN > stavljanje/NOUN (0.57)
spravljanje/NOUN > upravljanje/NOUN (0.43)
spravljati/VERB > ispravljati/VERB (0.51)
spravljati/VERB > stavljati/VERB (0.29)
spravljati/VERB > upravljati/VERB (0.21)
spraševati/VERB > zapitati/VERB (0.7)
spraševati/VERB > pretpostaviti/VERB (0.3)
sprednji/ADJ > prednji/ADJ
spregledati/VERB > pregledati/VERB (0.66)
spregledati/VERB > progledati/VERB (0.34)
spregovoriti/VERB > progovoriti/VERB (0.8)
spregovoriti/VERB > progovarati/VERB (0.2)
sprehod/NOUN > prihod/NOUN
sprejem/NOUN > prijem/NOUN
sprejemati/VERB > uzimati/VERB (0.54)
sprejemati/VERB > davati/VERB (0.46)
sprejemljiv/ADJ > prihvatljiv/ADJ
sprejemnik/NOUN > prijemnik/NOUN
sprejet/ADJ > poduzeti/ADJ
sprejeti/VERB > poduzeti/VERB (0.51)
sprejeti/VERB > primiti/VERB (0.34)
sprejeti/VERB > donijeti/VERB (0.15)
sprejetje/NOUN > prihvaćanje/NOUN
sprejmeti/VERB > primiti/VERB
spreleteti/VERB > proletjeti/VERB
sprememba/NOUN > promjena/NOUN
spremeniti/VERB > promijeniti/VERB
spremenjen/ADJ > drugačiji/ADJ
spreminjanje/NOUN > mijenjanje/NOUN
spreminjati/VERB > mijenjati/VERB
spremljati/VERB > odjekivati/VERB (0.39)
spremljati/VERB > pratiti/VERB (0.38)
spremljati/VERB > slijediti/VERB (0.23)
spreten/ADJ > spretan/ADJ
spretnost/NOUN > vještina/NOUN
sprevideti/VERB > uvidjeti/VERB (0.56)
sprevideti/VERB > vidjeti/VERB (0.31)
sprevideti/VERB > svidjeti/VERB (0.13)
sprevod/NOUN > prijevod/NOUN
sprevreči/VERB > pretvoriti/VERB
sprijazniti/VERB > prijati/VERB
springboks/NOUN > springboks/NOUN
sprinter/NOUN > printer/NOUN
spričo/ADP > pri/ADP
sprostiti/VERB > opustiti/VERB
sproten/ADJ > suprotan/ADJ
sproščeno/ADV > ležerno/ADV
sproščenost/NOUN > opuštenost/NOUN
sproščujoč/ADJ > opuštajući/ADJ
sprožati/VERB > pružati/VERB
sprožilec/NOUN > okidač/NOUN
sprožiti/VERB > pružiti/VERB (0.71)
sprožiti/VERB > pokrenuti/VERB (0.29)
sprva/ADV > isprva/ADV
spust/NOUN > spust/NOUN
spustiti/VERB > spustiti/VERB (0.63)
spustiti/VERB > ispuštati/VERB (0.2)
spustiti/VERB > skočiti/VERB (0.18)
spuščanje/NOUN > ispuštanje/NOUN (0.56)
spuščanje/NOUN > spuštanje/NOUN (0.44)
spuščati/VERB > spuštati/VERB (0.51)
spuščati/VERB > ispuštati/VERB (0.49)
sram/NOUN > sram/NOUN
sramota/NOUN > sramota/NOUN
sranje/NOUN > sranje/NOUN
srbenje/NOUN > sranje/NOUN
srbski/ADJ > srpski/ADJ
srce/NOUN > srce/NOUN
sreber/ADJ > srebar/ADJ
srebrn/ADJ > srebrn/ADJ
sreda/NOUN > srijeda/NOUN
sredi/ADP > usred/ADP (0.61)
sredi/ADP > sredi/ADP (0.39)
sredien/ADJ > srediti/ADJ (0.7)
sredien/ADJ > srednji/ADJ (0.3)
sredina/NOUN > sredina/NOUN
sredinski/ADJ > srednji/ADJ
središče/NOUN > središte/NOUN
srednje/ADV > srednje/ADV
srednjeročen/ADJ > srednjoročan/ADJ
srednjeveški/ADJ > srednjovjekovni/ADJ
srednješolec/NOUN > srednjoškolac/NOUN
srednješolski/ADJ > srednjoškolski/ADJ
srednji/ADJ > srednji/ADJ
sredozemski/ADJ > mediteranski/ADJ
sredstvo/NOUN > sredstvo/NOUN
sreča/NOUN > sreća/NOUN
srečanje/NOUN > sastanak/NOUN (0.75)
srečanje/NOUN > susret/NOUN (0.25)
srečati/VERB > susresti/VERB (0.49)
srečati/VERB > sresti/VERB (0.31)
srečati/VERB > sretati/VERB (0.2)
srečen/ADJ > sretan/ADJ
srečevati/VERB > suočavati/VERB (0.52)
srečevati/VERB > sretati/VERB (0.48)
srečno/ADV > sretno/ADV
srkati/VERB > srati/VERB
srna/NOUN > srna/NOUN (0.77)
srna/NOUN > sna/NOUN (0.23)
srčen/ADJ > srčan/ADJ
stabilen/ADJ > stabilan/ADJ
stabilizacija/NOUN > stabilizacija/NOUN
stabilizirati/VERB > stabilizirati/VERB
stabilno/ADV > stabilno/ADV
stabilnost/NOUN > stabilnost/NOUN
stadij/NOUN > stadij/NOUN
stadion/NOUN > stadion/NOUN
stagnirati/VERB > stagnirati/VERB
stalen/ADJ > stalan/ADJ
stališče/NOUN > stajalište/NOUN (0.77)
stališče/NOUN > stav/NOUN (0.23)
stalno/ADV > stalno/ADV
stamford/NOUN > stamford/NOUN
stan/NOUN > stan/NOUN
standard/NOUN > standard/NOUN
standarden/ADJ > standardan/ADJ
stanje/NOUN > stanje/NOUN
stanovalec/NOUN > stanar/NOUN
stanovanje/NOUN > stanovanje/NOUN (0.77)
stanovanje/NOUN > stan/NOUN (0.23)
stanovanjski/ADJ > stambeni/ADJ
stanovati/VERB > stanovati/VERB
stanoviten/ADJ > stanovit/ADJ (0.64)
stanoviten/ADJ > iskusan/ADJ (0.36)
stanovnik/NOUN > stanovnik/NOUN
star/ADJ > star/ADJ
starajoč/ADJ > star/ADJ
staranje/NOUN > starenje/NOUN
starec/NOUN > starac/NOUN
starejši/ADJ > stariji/ADJ
starost/NOUN > starost/NOUN (0.68)
starost/NOUN > doba/NOUN (0.32)
starosten/ADJ > dobni/ADJ
start/ADJ > start/ADJ
start/NOUN > start/NOUN
startati/VERB > startati/VERB
starš/NOUN > roditelj/NOUN
starševstvo/NOUN > roditeljstvo/NOUN
stati/VERB > stajati/VERB (0.46)
stati/VERB > stati/VERB (0.3)
stati/VERB > koštati/VERB (0.24)
statistika/NOUN > statistika/NOUN
statističen/ADJ > statistički/ADJ
statičen/ADJ > statički/ADJ (0.52)
statičen/ADJ > statičan/ADJ (0.48)
status/NOUN > status/NOUN
stava/NOUN > stava/NOUN (0.77)
stava/NOUN > stav/NOUN (0.23)
stavba/NOUN > zgrada/NOUN
stavbar/ADJ > star/ADJ
stavbar/NOUN > stav/NOUN (0.61)
stavbar/NOUN > stava/NOUN (0.39)
stavek/NOUN > stavak/NOUN (0.76)
stavek/NOUN > rečenica/NOUN (0.24)
staviti/VERB > staviti/VERB
stavka/NOUN > stavka/NOUN
stažist/NOUN > staž/NOUN
steblo/NOUN > stablo/NOUN
stegniti/VERB > stegnuti/VERB
stekati/VERB > dospjeti/VERB
steklan/ADJ > staklen/ADJ
steklen/ADJ > ostakljen/ADJ (0.7)
steklen/ADJ > staklen/ADJ (0.3)
steklenica/NOUN > boca/NOUN
stekleničen/ADJ > staklenički/ADJ
steklenički/ADJ > staklenički/ADJ
steklo/NOUN > staklo/NOUN (0.77)
steklo/NOUN > stakao/NOUN (0.23)
stena/NOUN > zid/NOUN
stereotip/NOUN > stereotip/NOUN
sterilen/ADJ > sterilan/ADJ
stečaj/NOUN > stečaj/NOUN
steči/VERB > steći/VERB
stik/NOUN > kontakt/NOUN
stil/NOUN > stil/NOUN
stilist/NOUN > stilist/NOUN
stimulacija/NOUN > stimulacija/NOUN
stimuliran/ADJ > stimulirati/ADJ
stimuliranje/NOUN > stimuliranje/NOUN
stimulirati/VERB > stimulirati/VERB
stiskanje/NOUN > tiskanje/NOUN
stiskati/VERB > stiskati/VERB (0.83)
stiskati/VERB > tiskati/VERB (0.17)
stisniti/VERB > prikliještiti/VERB
sto/NUM > sto/NUM
stojalo/NOUN > kiosk/NOUN
stojati/VERB > stojati/VERB
stoka/NOUN > stoka/NOUN
stokanje/NOUN > stanje/NOUN
stol/NOUN > stolica/NOUN (0.77)
stol/NOUN > stol/NOUN (0.23)
stoleten/ADJ > stoljetan/ADJ
stoletje/NOUN > stoljeće/NOUN
stolp/NOUN > stup/NOUN (0.47)
stolp/NOUN > stol/NOUN (0.32)
stolp/NOUN > stop/NOUN (0.22)
stolpnica/NOUN > stolica/NOUN
stop/NOUN > stup/NOUN (0.73)
stop/NOUN > stop/NOUN (0.27)
stopa/NOUN > stup/NOUN (0.45)
stopa/NOUN > stopa/NOUN (0.39)
stopa/NOUN > stop/NOUN (0.16)
stopalo/NOUN > stopalo/NOUN
stopati/VERB > stupiti/VERB (0.75)
stopati/VERB > stopati/VERB (0.25)
stopinja/NOUN > stupanj/NOUN
stopiti/VERB > stupiti/VERB (0.56)
stopiti/VERB > obratiti/VERB (0.32)
stopiti/VERB > stupati/VERB (0.13)
stopljen/ADJ > otopljen/ADJ
stopnja/NOUN > stupanj/NOUN
stopnjevati/VERB > povećavati/VERB (0.59)
stopnjevati/VERB > kritizirati/VERB (0.41)
stopu/NOUN > stopa/NOUN
storilec/NOUN > kriminalac/NOUN
storitev/NOUN > usluga/NOUN
storiti/VERB > učiniti/VERB (0.7)
storiti/VERB > uraditi/VERB (0.15)
storiti/VERB > pogriješiti/VERB (0.15)
stotica/NOUN > stotinjak/NOUN
stotin/NOUN > stotina/NOUN
stotina/NOUN > stotina/NOUN
stradati/VERB > stradati/VERB
strah/NOUN > strah/NOUN
strahota/NOUN > strahota/NOUN
strahovit/ADJ > strahovit/ADJ
stran/NOUN > strana/NOUN (0.77)
stran/NOUN > stranica/NOUN (0.23)
stranica/NOUN > stranica/NOUN (0.66)
stranica/NOUN > strana/NOUN (0.34)
stranka/NOUN > stranka/NOUN
strankin/ADJ > stran/ADJ
stranski/ADJ > linijski/ADJ
strast/NOUN > strast/NOUN
strateg/NOUN > strateg/NOUN
strategija/NOUN > strategija/NOUN
strateški/ADJ > strateški/ADJ
strašansko/ADV > strašno/ADV
strašen/ADJ > strašan/ADJ
strašljiv/ADJ > strašan/ADJ
strašno/ADV > strašno/ADV
stražiti/VERB > tražiti/VERB
strditi/VERB > tvrditi/VERB
streha/NOUN > crijep/NOUN
strel/NOUN > udarac/NOUN (0.54)
strel/NOUN > lopta/NOUN (0.46)
strelec/NOUN > strijelac/NOUN
streljanje/NOUN > strijeljanje/NOUN (0.63)
streljanje/NOUN > ubojstvo/NOUN (0.24)
streljanje/NOUN > paljba/NOUN (0.13)
strelka/NOUN > strelica/NOUN
streln/ADJ > prostrijelni/ADJ
strema/NOUN > strijeme/NOUN
stremljenje/NOUN > stremljenje/NOUN
stres/NOUN > stres/NOUN
stresati/VERB > tresti/VERB (0.61)
stresati/VERB > tresati/VERB (0.39)
stresen/ADJ > stresan/ADJ
stresti/VERB > tresti/VERB (0.6)
stresti/VERB > tresati/VERB (0.4)
stric/NOUN > stric/NOUN
strikten/ADJ > striktan/ADJ
striktno/ADV > striktno/ADV
strinjati/VERB > složiti/VERB (0.56)
strinjati/VERB > priznavati/VERB (0.26)
strinjati/VERB > slagati/VERB (0.17)
strip/NOUN > strip/NOUN
stripa/NOUN > strip/NOUN
striptiz/NOUN > strip/NOUN
strjevanje/NOUN > trovanje/NOUN
strm/ADJ > strm/ADJ
strmien/ADJ > strm/ADJ
strmin/NOUN > kosina/NOUN (0.57)
strmin/NOUN > strm/NOUN (0.43)
strmina/NOUN > strm/NOUN
strog/ADJ > strog/ADJ
stroga/NOUN > stroga/NOUN
strogo/ADV > strogo/ADV
stroj/NOUN > stroj/NOUN
strojnica/NOUN > strojnica/NOUN
stroka/NOUN > struka/NOUN
strokoven/ADJ > stručan/ADJ (0.53)
strokoven/ADJ > strukovni/ADJ (0.47)
strokovnjak/NOUN > stručnjak/NOUN
strokovnjakinja/NOUN > stručnjakinja/NOUN
strokovnost/NOUN > stručnost/NOUN
strop/NOUN > strop/NOUN
strošek/NOUN > trošak/NOUN
stroškoven/ADJ > troškovni/ADJ
strpnost/NOUN > tolerancija/NOUN
strt/NOUN > start/NOUN
struja/NOUN > struja/NOUN
struktura/NOUN > struktura/NOUN
strumica/NOUN > strumica/NOUN
struna/NOUN > struna/NOUN
strup/NOUN > otrov/NOUN
strupen/ADJ > otrovan/ADJ
studio/NOUN > studio/NOUN
stvar/NOUN > stvar/NOUN
stvarca/NOUN > stvar/NOUN
stvaren/ADJ > stvaran/ADJ
stvarno/ADV > stvarno/ADV
stvarnost/NOUN > stvarnost/NOUN
styling/NOUN > styling/NOUN
subjekt/NOUN > subjekt/NOUN
subjektiven/ADJ > subjektivan/ADJ
substanca/NOUN > supstanca/NOUN
subtilen/ADJ > suptilan/ADJ
subtropski/ADJ > suptropski/ADJ
subvencija/NOUN > subvencija/NOUN
sugerirati/VERB > sugerirati/VERB
sugestiven/ADJ > sugestivan/ADJ
suh/ADJ > suh/ADJ
suhoparen/ADJ > suhoparan/ADJ
sum/NOUN > sumnja/NOUN
sumiti/VERB > sumnjati/VERB
sumničavo/ADV > sumnjičavo/ADV
sundarbans/NOUN > sundarbans/NOUN
sunek/NOUN > udar/NOUN
super/ADV > super/ADV
superioren/ADJ > superioran/ADJ
supermarket/NOUN > supermarket/NOUN
superveleslalom/NOUN > superveleslalom/NOUN
surov/ADJ > surov/ADJ
suspendirati/VERB > suspendirati/VERB
suveren/ADJ > suveren/ADJ
suvereno/ADV > suvereno/ADV
suverenost/NOUN > suverenost/NOUN
suš/NOUN > suša/NOUN
suša/NOUN > suša/NOUN (0.81)
suša/NOUN > suš/NOUN (0.19)
sušen/ADJ > sušan/ADJ (0.75)
sušen/ADJ > sušen/ADJ (0.25)
sušenje/NOUN > sušenje/NOUN
sušiti/VERB > sušiti/VERB
svariti/VERB > upozoravati/VERB (0.51)
svariti/VERB > slati/VERB (0.49)
svet/ADJ > svet/ADJ
svet/NOUN > svijet/NOUN
svetel/ADJ > svijetli/ADJ
svetišče/NOUN > svetište/NOUN
svetl/ADJ > svjetli/ADJ (0.55)
svetl/ADJ > svjetl/ADJ (0.45)
svetloba/NOUN > svjetlo/NOUN (0.67)
svetloba/NOUN > svjetlost/NOUN (0.33)
svetlost/NOUN > svjetlost/NOUN
svetnica/NOUN > savjetnica/NOUN
svetnik/NOUN > vijećnik/NOUN (0.79)
svetnik/NOUN > savjetnik/NOUN (0.21)
svetovalec/NOUN > savjetnik/NOUN (0.6)
svetovalec/NOUN > savjetovanje/NOUN (0.26)
svetovalec/NOUN > pomoćnik/NOUN (0.14)
svetovalka/NOUN > savjetnica/NOUN
svetovanje/NOUN > savjetovanje/NOUN
svetovati/VERB > savjetovati/VERB (0.64)
svetovati/VERB > preporučivati/VERB (0.36)
svetoven/ADJ > svjetski/ADJ
svečan/ADJ > svečan/ADJ
svečano/ADV > svečano/ADV
svečanost/NOUN > svečanost/NOUN
svež/ADJ > svjež/ADJ
sveže/ADV > svježe/ADV
svežina/NOUN > svježina/NOUN
svijet/NOUN > svijet/NOUN
svila/NOUN > svila/NOUN
svinja/NOUN > svinja/NOUN
svinjak/NOUN > staja/NOUN (0.62)
svinjak/NOUN > svinjac/NOUN (0.38)
svoboda/NOUN > sloboda/NOUN
svoboden/ADJ > slobodan/ADJ
svobodno/ADV > slobodno/ADV
svoboščina/NOUN > sloboda/NOUN
svoj/DET > svoj/DET
svojat/DET > svoj/DET
svojec/NOUN > rodbina/NOUN
svojevrsten/ADJ > svojevrstan/ADJ
svoji/DET > svoj/DET
svojmu/DET > svoj/DET
svojstven/ADJ > svojstven/ADJ
sčasoma/ADV > naposljetku/ADV
t/NOUN > t/NOUN
ta/DET > taj/DET
tabela/NOUN > tabela/NOUN
tabla/NOUN > tabla/NOUN
tableta/NOUN > tableta/NOUN (0.59)
tableta/NOUN > tablet/NOUN (0.41)
tabletka/NOUN > tableta/NOUN
tablica/NOUN > tablica/NOUN (0.79)
tablica/NOUN > tableta/NOUN (0.21)
tabor/NOUN > tabor/NOUN
tagina/NOUN > peka/NOUN
tajen/ADJ > tajan/ADJ
tajiti/VERB > tajiti/VERB
tajnica/NOUN > tajnica/NOUN
tajnik/NOUN > tajnik/NOUN
tajsko/ADV > tajno/ADV
tajvanski/ADJ > tajvanski/ADJ
tak/DET > takav/DET
tako/ADV > tako/ADV
tako/CCONJ > dakle/CCONJ (0.64)
tako/CCONJ > što/SCONJ (0.36)
takoj/ADV > odmah/ADV (0.6)
takoj/ADV > tako/ADV (0.4)
takojšnji/ADJ > hitan/ADJ
takole/ADV > tako/ADV
takrat/ADV > tada/ADV
takraten/ADJ > tadašnji/ADJ
taks/NOUN > taksa/NOUN
taksa/NOUN > taksa/NOUN
taksi/NOUN > taksija/NOUN (0.54)
taksi/NOUN > taksi/NOUN (0.46)
taksija/NOUN > taksija/NOUN
taksist/NOUN > taksist/NOUN
takt/NOUN > takt/NOUN
taktika/NOUN > taktika/NOUN
taktičen/ADJ > taktički/ADJ (0.56)
taktičen/ADJ > taktičan/ADJ (0.44)
takšen/DET > takav/DET
talec/NOUN > talac/NOUN
talent/NOUN > talent/NOUN
tam/ADV > tamo/ADV
tamkajšnji/ADJ > tamošnji/ADJ
tanek/ADJ > tanki/ADJ
tango/NOUN > tango/NOUN
tanka/NOUN > tenk/NOUN
tanki/ADJ > tanki/ADJ
tarča/NOUN > rasprava/NOUN
tasmanski/ADJ > tasmanski/ADJ
tat/NOUN > tat/NOUN (0.75)
tat/NOUN > lop/NOUN (0.25)
tatu/NOUN > tata/NOUN
tavati/VERB > stati/VERB
te/CCONJ > te/CCONJ
teater/NOUN > Teatar/NOUN (0.81)
teater/NOUN > kazalište/NOUN (0.19)
tedanji/ADJ > tadašnji/ADJ
teden/NOUN > tjedan/NOUN
tedensko/ADV > tjedno/ADV
tednik/NOUN > tjednik/NOUN
tehnik/NOUN > tehničar/NOUN
tehnika/NOUN > tehnika/NOUN
tehničen/ADJ > tehnički/ADJ
tehniški/ADJ > tehnički/ADJ
tehno/ADV > tehno/ADV
tehnologija/NOUN > tehnologija/NOUN
tehnološki/ADJ > tehnološki/ADJ
tehtati/VERB > težiti/VERB
tek/ADV > tek/ADV
tek/NOUN > trčanje/NOUN (0.72)
tek/NOUN > tak/NOUN (0.28)
tekač/NOUN > trkač/NOUN
tekma/NOUN > utakmica/NOUN
tekmovalec/NOUN > natjecateljica/NOUN (0.37)
tekmovalec/NOUN > natjecate/NOUN (0.35)
tekmovalec/NOUN > medalja/NOUN (0.27)
tekmovalen/ADJ > konkurentan/ADJ (0.55)
tekmovalen/ADJ > natjecateljski/ADJ (0.45)
tekmovalka/NOUN > natjecatelj/NOUN
tekmovanje/NOUN > natjecanje/NOUN
tekmovati/VERB > natjecati/VERB
tekoč/ADJ > tekući/ADJ
tekočina/NOUN > tekućina/NOUN
teksas/NOUN > teksas/NOUN
tekst/NOUN > tekst/NOUN
tekstilen/ADJ > tekstilan/ADJ
tekstura/NOUN > tekstura/NOUN
telefon/NOUN > telefon/NOUN
telefonija/NOUN > telefonija/NOUN
telefonski/ADJ > telefonski/ADJ
telefoto/NOUN > telefoto/NOUN
telekom/NOUN > telekom/NOUN
telekomunikacija/NOUN > telekomunikacija/NOUN
telekomunikacijski/ADJ > telekomunikacijski/ADJ
teleobjektiv/NOUN > telefoto/NOUN
telesen/ADJ > tjelesni/ADJ
teleskop/NOUN > teleskop/NOUN
teleskopa/NOUN > teleskop/NOUN
teleskope/NOUN > teleskop/NOUN
telesno/ADV > tjelesno/ADV
televizija/NOUN > televizija/NOUN
televizijski/ADJ > televizijski/ADJ
televizor/NOUN > televizor/NOUN
telečji/ADJ > teleći/ADJ
telo/NOUN > tijelo/NOUN
tema/NOUN > tema/NOUN
tematika/NOUN > tematika/NOUN
tematski/ADJ > tematski/ADJ
temelj/NOUN > temelj/NOUN
temeljen/ADJ > temeljan/ADJ
temeljit/ADJ > temeljiti/ADJ (0.77)
temeljit/ADJ > temeljit/ADJ (0.23)
temeljiti/VERB > temeljiti/VERB
temeljito/ADV > temeljito/ADV
temeljno/ADV > temeljno/ADV
temen/ADJ > taman/ADJ
temnica/NOUN > tamnica/NOUN
tempelj/NOUN > hram/NOUN
temperatura/NOUN > temperatura/NOUN
temperaturen/ADJ > temperaturan/ADJ
templj/NOUN > hrma/NOUN (0.38)
templj/NOUN > hram/NOUN (0.32)
templj/NOUN > temp/NOUN (0.3)
templja/NOUN > temp/NOUN
tempo/NOUN > tempo/NOUN
temu/NOUN > tema/NOUN
temveč/CCONJ > već/ADV
tendenca/NOUN > tendencija/NOUN
tenis/NOUN > tenis/NOUN
tenisač/NOUN > tenisač/NOUN
tenor/NOUN > tenor/NOUN
tenorist/NOUN > tenor/NOUN
teolog/NOUN > teolog/NOUN
teologija/NOUN > teologija/NOUN
teološki/ADJ > teološki/ADJ
teoretik/NOUN > teoretičar/NOUN
teoretičen/ADJ > teoretski/ADJ
teorija/NOUN > teorija/NOUN
tepih/NOUN > tepih/NOUN
ter/CCONJ > te/CCONJ (0.8)
ter/CCONJ > i/CCONJ (0.2)
teran/NOUN > teran/NOUN
terapija/NOUN > terapija/NOUN
terasa/NOUN > teras/NOUN
teren/NOUN > teren/NOUN
terenec/NOUN > teren/NOUN
terenski/ADJ > terenski/ADJ
teritorialen/ADJ > teritorijalan/ADJ
teritorij/NOUN > teritorij/NOUN
termalen/ADJ > termalan/ADJ
termin/NOUN > termin/NOUN
terminal/NOUN > terminal/NOUN
termoelektrarna/NOUN > termoelektrana/NOUN
terorist/NOUN > terorist/NOUN
terorističen/ADJ > teroristički/ADJ
terorizem/NOUN > terorizam/NOUN
tesen/ADJ > tijesni/ADJ
tesno/ADV > savršeno/ADV
test/NOUN > test/NOUN
testenina/NOUN > tjestenina/NOUN
testiran/ADJ > testirati/ADJ
testiranec/ADJ > testirati/ADJ
testiranje/NOUN > testiranje/NOUN (0.83)
testiranje/NOUN > lansiranje/NOUN (0.17)
testirati/VERB > testirati/VERB
testo/NOUN > tijesto/NOUN (0.66)
testo/NOUN > test/NOUN (0.34)
testosteron/NOUN > testosteron/NOUN
teta/NOUN > teta/NOUN
teza/NOUN > teza/NOUN
tečaj/NOUN > tečaj/NOUN
tečajen/ADJ > tečajan/ADJ
teči/VERB > teći/VERB
tešiti/VERB > tješiti/VERB
teža/NOUN > teža/NOUN
težava/NOUN > problem/NOUN
težaven/ADJ > nezgodan/ADJ
težek/ADJ > težak/ADJ
težiti/VERB > težiti/VERB
težji/ADJ > teži/ADJ
težki/ADJ > teži/ADJ (0.62)
težki/ADJ > tež/ADJ (0.38)
težko/ADV > teško/ADV
težnja/NOUN > težnja/NOUN
ti/PRON > ti/PRON (0.63)
ti/PRON > vi/PRON (0.37)
tih/ADJ > tih/ADJ
tiho/ADV > tiho/ADV
tik/ADV > tik/ADV
tik-tak/NOUN > tik-tak/NOUN
tile/PRON > ti/PRON
tim/NOUN > tim/NOUN
time/NOUN > tima/NOUN
timez/ADP > timesa/ADP
timski/ADJ > timski/ADJ
tip/NOUN > tip/NOUN
tipa/NOUN > tip/NOUN
tipalo/NOUN > tip/NOUN
tipičen/ADJ > tipičan/ADJ
tipično/ADV > tipično/ADV
tipka/NOUN > tipka/NOUN
tipkovnica/NOUN > tipkovnica/NOUN
tisk/NOUN > tisak/NOUN
tiskalnik/NOUN > pisač/NOUN
tiskan/ADJ > tiskati/ADJ (0.48)
tiskan/ADJ > tiskan/ADJ (0.35)
tiskan/ADJ > ispisan/ADJ (0.16)
tiskanje/NOUN > tiskanje/NOUN
tiskati/VERB > tiskati/VERB
tiskoven/ADJ > tiskovan/ADJ (0.62)
tiskoven/ADJ > tiskovni/ADJ (0.38)
tisoč/NOUN > tisuća/NOUN
tisoče/NOUN > tisuća/NOUN
tist/DET > ti/DET
tisti/DET > onaj/DET
tišina/NOUN > tišina/NOUN
tj/NOUN > t/NOUN
tkanina/NOUN > tkanina/NOUN
tkivo/NOUN > tkivo/NOUN
tko/PRON > tko/PRON
tla/NOUN > tlo/NOUN
tlak/NOUN > tlaka/NOUN (0.74)
tlak/NOUN > tlak/NOUN (0.26)
tlaka/NOUN > tlaka/NOUN
tlp/NOUN > top/NOUN
to/DET > to/DET
tobak/NOUN > tok/NOUN
tobačen/ADJ > točan/ADJ
toda/CCONJ > ali/CCONJ (0.52)
toda/CCONJ > no/CCONJ (0.48)
togi/DET > ti/DET (0.66)
togi/DET > to/DET (0.34)
toi/DET > to/DET (0.61)
toi/DET > ti/DET (0.39)
tok/NOUN > tok/NOUN
tokom/ADP > tokom/ADP
toksin/NOUN > toksin/NOUN
toksičen/ADJ > toksičan/ADJ
tolažba/NOUN > tužba/NOUN
tolažiti/VERB > tješiti/VERB
toleranca/NOUN > tolerancija/NOUN
tolerirati/VERB > tolerirati/VERB
tolik/DET > toliki/DET (0.69)
tolik/DET > tolik/DET (0.31)
toliko/DET > tolikaj/DET (0.65)
toliko/DET > toliko/DET (0.35)
tolikokrat/ADV > toliko/ADV
tolmačenje/NOUN > tumačenje/NOUN
tolmačiti/VERB > tumačiti/VERB
tolpa/NOUN > banda/NOUN
ton/NOUN > ton/NOUN
tona/NOUN > ton/NOUN (0.65)
tona/NOUN > tona/NOUN (0.35)
toniti/VERB > tonuti/VERB
top/NOUN > top/NOUN
topel/ADJ > topli/ADJ (0.82)
topel/ADJ > topao/ADJ (0.18)
topl/ADJ > topli/ADJ (0.52)
topl/ADJ > topl/ADJ (0.48)
topla/NOUN > topla/NOUN
toplarna/NOUN > toplana/NOUN
topli/ADJ > topli/ADJ
toplina/NOUN > toplina/NOUN
toplo/ADV > toplo/ADV
toplovoden/ADJ > toplovodni/ADJ
topo/ADV > tupo/ADV
torba/NOUN > torba/NOUN
torbica/NOUN > torbica/NOUN
torek/NOUN > utorak/NOUN
torijec/NOUN > konzervativac/NOUN
torta/NOUN > torta/NOUN
totalen/ADJ > totalan/ADJ
totalno/ADV > totalno/ADV
tovarna/NOUN > tvornica/NOUN
tovarniški/ADJ > tvornički/ADJ
tovoren/ADJ > teretan/ADJ
tovoriti/VERB > tvoriti/VERB
tovornjak/NOUN > kamion/NOUN
toyota/NOUN > toyota/NOUN
toyotin/NOUN > toyotin/NOUN (0.75)
toyotin/NOUN > toyotina/NOUN (0.25)
toyotina/NOUN > toyotina/NOUN
točen/ADJ > točan/ADJ
točka/NOUN > bod/NOUN
točno/ADV > točno/ADV (0.76)
točno/ADV > upravo/ADV (0.24)
tožba/NOUN > tužba/NOUN
tožilec/NOUN > odvjetnik/NOUN
tožilstvo/NOUN > tužiteljstvo/NOUN
tožiti/VERB > tužiti/VERB
tožnik/NOUN > tužitelj/NOUN
tpus/NOUN > tpus/NOUN
tradicija/NOUN > tradicija/NOUN
tradicionalen/ADJ > tradicionalan/ADJ
tradicionalno/ADV > tradicionalno/ADV
tragedija/NOUN > tragedija/NOUN
tragikomičen/ADJ > tragičan/ADJ
tragičen/ADJ > tragičan/ADJ
tragično/ADV > tragično/ADV
trajanje/NOUN > trajanje/NOUN
trajati/VERB > trajati/VERB (0.81)
trajati/VERB > potrajati/VERB (0.19)
trajen/ADJ > trajan/ADJ
trajno/ADV > trajno/ADV
trak/NOUN > trak/NOUN
traktor/NOUN > traktor/NOUN
tramvaj/NOUN > tramvaj/NOUN
transakcija/NOUN > transakcija/NOUN
transantarktičen/ADJ > transantarktički/ADJ
transfer/NOUN > transfer/NOUN
transformacija/NOUN > transformacija/NOUN
transfuzija/NOUN > transfuzija/NOUN
transnacionalen/ADJ > transnacionalan/ADJ
transparent/NOUN > transparent/NOUN
transparenten/ADJ > transparentan/ADJ
transparentno/ADV > transparentno/ADV
transparentnost/NOUN > transparentnost/NOUN
transport/NOUN > transport/NOUN
transporten/ADJ > transportan/ADJ (0.56)
transporten/ADJ > prometan/ADJ (0.23)
transporten/ADJ > transportni/ADJ (0.21)
tranzicija/NOUN > tranzicija/NOUN
tranzit/NOUN > tranzit/NOUN
tranša/NOUN > trans/NOUN
trava/NOUN > trava/NOUN
travinja/NOUN > trava/NOUN (0.51)
travinja/NOUN > travanj/NOUN (0.49)
travm/NOUN > trauma/NOUN
travma/NOUN > trauma/NOUN
travmatičen/ADJ > traumatičan/ADJ
travnat/ADJ > travnat/ADJ
travnik/NOUN > livada/NOUN
trd/ADJ > tvrd/ADJ
trden/ADJ > čvrst/ADJ
trditi/VERB > tvrditi/VERB
trdnjava/NOUN > tvrdnja/NOUN
trdo/ADV > naporno/ADV
trebuh/NOUN > trbuh/NOUN
tren/ADJ > tren/ADJ
trend/NOUN > trend/NOUN
trendovski/ADJ > trendovski/ADJ
trener/NOUN > trener/NOUN
trenerski/ADJ > trenerski/ADJ
trening/NOUN > trening/NOUN
trenirati/VERB > trenirati/VERB
trenje/NOUN > trenje/NOUN
trenutek/NOUN > trenutak/NOUN
trenuten/ADJ > trenutačan/ADJ (0.52)
trenuten/ADJ > trenutan/ADJ (0.37)
trenuten/ADJ > sadašnji/ADJ (0.12)
trenutno/ADV > trenutno/ADV (0.62)
trenutno/ADV > trenutačno/ADV (0.38)
trepet/ADJ > trepet/ADJ
tresti/VERB > tresati/VERB (0.68)
tresti/VERB > tresti/VERB (0.32)
tretiranje/NOUN > tretiranje/NOUN
tretji/ADJ > treći/ADJ
tretjina/NOUN > trećina/NOUN
trezen/ADJ > trijezan/ADJ
trg/NOUN > trg/NOUN (0.5)
trg/NOUN > tržište/NOUN (0.5)
trgec/NOUN > trg/NOUN
trgovanje/NOUN > trgovanje/NOUN
trgovec/NOUN > trgovac/NOUN
trgovina/NOUN > trgovina/NOUN
trgovinica/NOUN > trgovina/NOUN
trgovinski/ADJ > trgovinski/ADJ
trgovski/ADJ > trgovački/ADJ
tribuna/NOUN > tribuna/NOUN
tribunal/NOUN > tribunal/NOUN
triceratops/NOUN > triceratops/NOUN
trideset/NUM > trideset/NUM
tridneven/ADJ > trodnevni/ADJ
triindvajset/NUM > trideset/NUM
trije/NUM > tri/NUM
trik/NOUN > trik/NOUN
trikraten/ADJ > trostruki/ADJ
trilijon/NOUN > bilijun/NOUN
trimesečje/NOUN > tromjesečje/NOUN
trinajst/NUM > trinaest/NUM
trio/NOUN > trio/NOUN
tristo/NUM > tristo/NUM
triumf/NOUN > trijumf/NOUN
trk/NOUN > sudar/NOUN (0.64)
trk/NOUN > trk/NOUN (0.36)
trkljanje/NOUN > trljanje/NOUN
trnek/NOUN > trak/NOUN (0.66)
trnek/NOUN > tren/NOUN (0.34)
trnje/NOUN > trenje/NOUN
trofeja/NOUN > trofej/NOUN
troje/NUM > troje/NUM
trojica/NOUN > trojica/NOUN (0.82)
trojica/NOUN > trijad/NOUN (0.18)
trojka/NOUN > trojka/NOUN
tromostovje/NOUN > tromost/NOUN
tron/NOUN > tron/NOUN
tropski/ADJ > tropski/ADJ
trošarin/NOUN > trošarina/NOUN
trošarina/NOUN > trošarina/NOUN
trošiti/VERB > trošiti/VERB
trpeti/VERB > trpjeti/VERB
trpljenje/NOUN > trpljenje/NOUN
trud/NOUN > trud/NOUN
truden/ADJ > trudan/ADJ
truditi/VERB > truditi/VERB
trump/NOUN > trump/NOUN (0.55)
trump/NOUN > trumpo/NOUN (0.45)
trumpa/NOUN > trump/NOUN
trumpov/ADJ > Trumpov/ADJ
truplo/NOUN > tijelo/NOUN
trčenje/NOUN > trčanje/NOUN
trčiti/VERB > trčiti/VERB (0.66)
trčiti/VERB > sručiti/VERB (0.2)
trčiti/VERB > sudariti/VERB (0.14)
trženje/NOUN > marketing/NOUN (0.5)
trženje/NOUN > tržište/NOUN (0.5)
tržiti/VERB > činiti/VERB
tržišče/NOUN > tržište/NOUN
tržnica/NOUN > tržnica/NOUN
tu/ADV > tu/ADV (0.62)
tu/ADV > ovdje/ADV (0.38)
tuberkoloza/NOUN > tuberkuloza/NOUN
tuberkuloza/NOUN > tuberkuloza/NOUN
tudi/PART > također/ADV (0.44)
tudi/PART > i/PART (0.38)
tudi/PART > i/CCONJ (0.19)
tuj/ADJ > stran/ADJ
tujina/NOUN > inozemstvo/NOUN
tukaj/ADV > ovdje/ADV
tulec/NOUN > stručak/NOUN
tumor/NOUN > tumor/NOUN
tura/NOUN > tura/NOUN
turbina/NOUN > turbina/NOUN (0.83)
turbina/NOUN > vjetroturbina/NOUN (0.17)
turbinski/ADJ > turski/ADJ
turist/NOUN > turist/NOUN
turističen/ADJ > turistički/ADJ
turizem/NOUN > turizam/NOUN
turneja/NOUN > turneja/NOUN
turnir/NOUN > turnir/NOUN
turški/ADJ > turski/ADJ
tuš/NOUN > tuš/NOUN
tvarnost/NOUN > stvarnost/NOUN
tveganje/NOUN > rizik/NOUN (0.7)
tveganje/NOUN > opasnost/NOUN (0.3)
tvid/NOUN > vid/NOUN
tvit/NOUN > tweet/NOUN
tvitniti/VERB > objaviti/VERB (0.77)
tvitniti/VERB > napisati/VERB (0.23)
tvoj/DET > tvoj/DET
tvoje/PRON > tvoj/PRON
tvorec/NOUN > tvorac/NOUN
tvoriti/VERB > stvoriti/VERB (0.71)
tvoriti/VERB > tvoriti/VERB (0.29)
twp/NOUN > twp/NOUN
u/ADP > u/ADP
ubadati/VERB > upadati/VERB
ubežati/VERB > bježati/VERB
ubežnik/NOUN > bjegunac/NOUN
ubijanje/NOUN > ubijanje/NOUN
ubijati/VERB > ubijati/VERB
ubirati/VERB > ubirati/VERB
ubit/ADJ > ubiti/ADJ
ubiti/VERB > ubiti/VERB
ublažitev/NOUN > ublažavanje/NOUN
ublažiti/VERB > ublažiti/VERB
ubog/ADJ > ubogi/ADJ
uboj/NOUN > ubojstvo/NOUN
ubraniti/VERB > braniti/VERB (0.45)
ubraniti/VERB > uputiti/VERB (0.31)
ubraniti/VERB > obraniti/VERB (0.24)
ubrano/ADV > brano/ADV
ubrati/VERB > krenuti/VERB (0.55)
ubrati/VERB > brati/VERB (0.45)
udar/NOUN > udar/NOUN
udarec/NOUN > udarac/NOUN (0.73)
udarec/NOUN > obaranje/NOUN (0.27)
udaren/ADJ > udaran/ADJ
udariti/VERB > udariti/VERB
udarjati/VERB > udarati/VERB
udba/NOUN > uda/NOUN
udejanjenje/NOUN > manifestacija/NOUN
udeležba/NOUN > izlaznost/NOUN
udeležen/ADJ > uključiti/ADJ
udeleženec/NOUN > student/NOUN
udeleževati/VERB > djelovati/VERB (0.61)
udeleževati/VERB > sudjelovati/VERB (0.39)
udeležiti/VERB > sudjelovati/VERB
udoben/ADJ > udoban/ADJ
udobje/NOUN > udobnost/NOUN
udobno/ADV > ugodno/ADV (0.83)
udobno/ADV > udobno/ADV (0.17)
udobnost/NOUN > ugodnost/NOUN (0.65)
udobnost/NOUN > udobnost/NOUN (0.35)
ugajati/VERB > privlačiti/VERB
ugibati/VERB > ubiti/VERB
ugled/NOUN > ugled/NOUN
ugledati/VERB > ugledati/VERB
ugleden/ADJ > ugledan/ADJ
ugnesti/VERB > unijeti/VERB
ugoden/ADJ > ugodan/ADJ
ugodje/NOUN > ugoda/NOUN
ugodno/ADV > ugodno/ADV
ugodnost/NOUN > ugodnost/NOUN
ugotavljati/VERB > napominjati/VERB
ugotovitev/NOUN > zaključak/NOUN
ugotoviti/VERB > shvatiti/VERB (0.38)
ugotoviti/VERB > zaključiti/VERB (0.32)
ugotoviti/VERB > otkriti/VERB (0.3)
ugotovljen/ADJ > utvrditi/ADJ
ugovarjanje/NOUN > ugovaranje/NOUN
ugovarjati/VERB > ugovarati/VERB
ugovor/NOUN > ugovor/NOUN
ugriz/NOUN > ugriz/NOUN
ugrizniti/VERB > ugrizati/VERB
uh/INTJ > uh/INTJ
uhajanje/NOUN > curenje/NOUN
uhat/NOUN > patuljasta/NOUN
uho/NOUN > uho/NOUN
uigranost/NOUN > uigranost/NOUN
ujemati/VERB > podudarati/VERB (0.61)
ujemati/VERB > dostići/VERB (0.39)
ujet/ADJ > zarobiti/ADJ
ujeti/VERB > snimiti/VERB (0.53)
ujeti/VERB > vidjeti/VERB (0.47)
ukazati/VERB > ukazati/VERB
ukazovati/VERB > ukazivati/VERB
ukiniti/VERB > ukinuti/VERB
ukinjati/VERB > ukinuti/VERB
ukrajinski/ADJ > ukrajinski/ADJ
ukrasti/VERB > ukrasti/VERB (0.8)
ukrasti/VERB > ukrati/VERB (0.2)
ukrep/NOUN > mjera/NOUN (0.78)
ukrep/NOUN > korak/NOUN (0.22)
ukrepanje/NOUN > djelovanje/NOUN
ukrepati/VERB > reagirati/VERB
ukrotiti/VERB > ukrotiti/VERB
ukvarjati/VERB > baviti/VERB
ulica/NOUN > ulica/NOUN
uličen/ADJ > uličan/ADJ
ulkus/NOUN > ukus/NOUN
ulov/NOUN > ulov/NOUN
uloviti/VERB > uloviti/VERB
ultrazvok/NOUN > ultrazvuk/NOUN
um/NOUN > um/NOUN
umakniti/VERB > odustati/VERB (0.67)
umakniti/VERB > prelaziti/VERB (0.18)
umakniti/VERB > maknuti/VERB (0.16)
umazan/ADJ > umazan/ADJ
umerjen/ADJ > umjeren/ADJ (0.76)
umerjen/ADJ > kalibrirati/ADJ (0.24)
umetelno/ADV > umjetno/ADV
umeten/ADJ > umjetan/ADJ
umetnik/NOUN > umjetnik/NOUN
umetnina/NOUN > umjetnik/NOUN
umetniški/ADJ > umjetnički/ADJ
umetno/ADV > umjetno/ADV
umetnost/NOUN > umjetnost/NOUN
umešan/ADJ > umiješati/ADJ
umikati/VERB > odlaziti/VERB
umirati/VERB > umirati/VERB
umiriti/VERB > umiriti/VERB
umirjanje/NOUN > umirenje/NOUN (0.68)
umirjanje/NOUN > umiranje/NOUN (0.32)
umirjati/VERB > umirati/VERB (0.52)
umirjati/VERB > umiriti/VERB (0.48)
umor/NOUN > ubojstvo/NOUN (0.67)
umor/NOUN > umor/NOUN (0.33)
umreti/VERB > umrijeti/VERB
umrl/ADJ > umrli/ADJ
umrli/ADJ > umrli/ADJ
unesti/VERB > unijeti/VERB
unija/NOUN > unija/NOUN
unikat/NOUN > unikat/NOUN
uniti/VERB > uniti/VERB
univerza/NOUN > sveučilište/NOUN
univerzalen/ADJ > univerzalan/ADJ
univerziteten/ADJ > sveučilišni/ADJ
univerzuma/NOUN > univerza/NOUN (0.5)
univerzuma/NOUN > univerzum/NOUN (0.5)
uničen/ADJ > uništen/ADJ
uničenje/NOUN > uništenje/NOUN
uničevanje/NOUN > uništavanje/NOUN
uničevati/VERB > uništavati/VERB
uničiti/VERB > uništiti/VERB
unovčenje/NOUN > učenje/NOUN
unovčiti/VERB > učiti/VERB (0.77)
unovčiti/VERB > iskoristiti/VERB (0.23)
up/NOUN > up/NOUN
upad/NOUN > upad/NOUN
upadanje/NOUN > padanje/NOUN
upadati/VERB > upadati/VERB
upanje/NOUN > nada/NOUN
upasti/VERB > upasti/VERB
upati/VERB > nadati/VERB
uperiti/VERB > uperiti/VERB
uperjati/VERB > uperiti/VERB
upiranje/NOUN > otpor/NOUN
upodobitev/NOUN > prikaz/NOUN
upokojen/ADJ > umirovljen/ADJ (0.63)
upokojen/ADJ > pokojni/ADJ (0.37)
uporaba/NOUN > uporaba/NOUN (0.75)
uporaba/NOUN > upotreba/NOUN (0.25)
uporaben/ADJ > koristan/ADJ
uporabiti/VERB > upotrijebiti/VERB
uporabljati/VERB > koristiti/VERB (0.75)
uporabljati/VERB > upotrebljavati/VERB (0.25)
uporabljen/ADJ > koristiti/ADJ
uporabnik/NOUN > korisnik/NOUN
uporen/ADJ > uporan/ADJ
upornost/NOUN > upornost/NOUN
upoštevanje/NOUN > puštanje/NOUN
upoštevati/VERB > puštati/VERB
uprava/NOUN > uprava/NOUN
upraven/ADJ > upravan/ADJ
upravitelj/NOUN > upravitelj/NOUN
upravičiti/VERB > odgovarati/VERB
upravljalec/NOUN > upravljač/NOUN
upravljalnik/NOUN > upravljač/NOUN
upravljan/ADJ > upravljati/ADJ
upravljanje/NOUN > upravljanje/NOUN
upravljati/VERB > upravljati/VERB
upravljavec/NOUN > upravljač/NOUN
upravnik/NOUN > upravitelj/NOUN
upravo/ADV > upravo/ADV
upreti/VERB > usprotiviti/VERB (0.54)
upreti/VERB > suprostavljati/VERB (0.46)
ura/NOUN > sat/NOUN
urad/NOUN > ured/NOUN
uraden/ADJ > služben/ADJ (0.74)
uraden/ADJ > uredan/ADJ (0.26)
uradnica/NOUN > urednica/NOUN (0.83)
uradnica/NOUN > predsjednica/NOUN (0.17)
uradnik/NOUN > dužnosnik/NOUN (0.59)
uradnik/NOUN > urednik/NOUN (0.41)
uradniški/ADJ > urednički/ADJ
uradno/ADV > uredno/ADV (0.58)
uradno/ADV > službeno/ADV (0.28)
uradno/ADV > formalno/ADV (0.13)
uravnavanje/NOUN > regulacija/NOUN
uravnotežen/ADJ > uravnotežen/ADJ (0.81)
uravnotežen/ADJ > uravnotežiti/ADJ (0.19)
uravnoteženje/NOUN > uravnoteženje/NOUN (0.7)
uravnoteženje/NOUN > uravnoteživanje/NOUN (0.3)
uravnotežiti/VERB > uravnoteživati/VERB
urban/ADJ > urban/ADJ
urbanist/NOUN > urbanist/NOUN
urbanističen/ADJ > urbanistički/ADJ
urbanizem/NOUN > urbanizam/NOUN
uredba/NOUN > uredba/NOUN
urediti/VERB > urediti/VERB (0.57)
urediti/VERB > srediti/VERB (0.3)
urediti/VERB > nastupiti/VERB (0.13)
urednica/NOUN > urednica/NOUN
urednik/NOUN > urednik/NOUN
uredniški/ADJ > urednički/ADJ
uredništvo/NOUN > uredništvo/NOUN
urejanje/NOUN > uređenje/NOUN
urejen/ADJ > uređen/ADJ
uresničiti/VERB > razviti/VERB
urezan/ADJ > urezati/ADJ
urin/NOUN > urina/NOUN (0.8)
urin/NOUN > urin/NOUN (0.2)
urina/NOUN > urina/NOUN
urnik/NOUN > raspored/NOUN
usedati/VERB > sjedati/VERB
usesti/VERB > sjesti/VERB
usipati/VERB > spavati/VERB (0.64)
usipati/VERB > spati/VERB (0.36)
uskladiti/VERB > uskladiti/VERB
uskladiščiti/VERB > držati/VERB
usklajen/ADJ > usklađen/ADJ
usklajenost/NOUN > usklađenost/NOUN
usklajevanje/NOUN > usklađivanje/NOUN
usklajevati/VERB > usklađivati/VERB
usluga/NOUN > usluga/NOUN
uslužen/ADJ > uslužan/ADJ
usmeritev/NOUN > smjer/NOUN
usmeriti/VERB > usmjeriti/VERB
usmerjanje/NOUN > usmjerenje/NOUN
usmerjati/VERB > usmjeriti/VERB
usmerjen/ADJ > fokusirati/ADJ
usmerjenost/NOUN > usmjerenost/NOUN (0.59)
usmerjenost/NOUN > seksualnost/NOUN (0.41)
usnjen/ADJ > kožan/ADJ
usoda/NOUN > sudbina/NOUN
usoden/ADJ > vatren/ADJ
uspavati/VERB > spati/VERB
uspeh/NOUN > uspjeh/NOUN
uspeti/VERB > uspjeti/VERB
uspevanje/NOUN > napredak/NOUN
uspevati/VERB > uspjevati/VERB
uspešen/ADJ > uspješan/ADJ
uspešnica/NOUN > uspješnica/NOUN
uspešno/ADV > uspješno/ADV
uspešnost/NOUN > uspješnost/NOUN
usposabljanje/NOUN > obuka/NOUN
usposobljen/ADJ > obučiti/ADJ
usta/NOUN > usta/NOUN
ustaliti/VERB > rasti/VERB
ustaljen/ADJ > ustaljen/ADJ (0.79)
ustaljen/ADJ > ustaiti/ADJ (0.21)
ustanova/NOUN > ustanova/NOUN (0.79)
ustanova/NOUN > osnova/NOUN (0.21)
ustanovitelj/NOUN > osnivač/NOUN
ustanovitev/NOUN > ustanova/NOUN (0.82)
ustanovitev/NOUN > osnivanje/NOUN (0.18)
ustanoviti/VERB > osnovati/VERB (0.52)
ustanoviti/VERB > ustanoviti/VERB (0.48)
ustanovljen/ADJ > stvoriti/ADJ
ustava/NOUN > ustav/NOUN
ustaven/ADJ > ustavan/ADJ
ustaviti/VERB > zaustaviti/VERB
ustavljanje/NOUN > stavljanje/NOUN (0.73)
ustavljanje/NOUN > ostavljanje/NOUN (0.27)
ustavljati/VERB > stavljati/VERB
ustavljen/ADJ > zaustaviti/ADJ
ustaški/ADJ > ustaški/ADJ
ustrahovati/VERB > strahovati/VERB
ustreliti/VERB > ubiti/VERB
ustrezati/VERB > odgovarati/VERB (0.74)
ustrezati/VERB > uklopiti/VERB (0.26)
ustrezen/ADJ > odgovarajući/ADJ
ustvariti/VERB > stvoriti/VERB
ustvarjalen/ADJ > stvaran/ADJ
ustvarjalnost/NOUN > stvarnost/NOUN
ustvarjanje/NOUN > stvaranje/NOUN
ustvarjati/VERB > stvarati/VERB
ustvarjen/ADJ > dizajniran/ADJ
utajiti/VERB > tajiti/VERB
utekočinjen/ADJ > ukapljen/ADJ
utemeljen/ADJ > utemeljen/ADJ
utemeljenost/NOUN > utemeljenost/NOUN
utemeljiti/VERB > utemeljiti/VERB
utihniti/VERB > utihnuti/VERB
utor/NOUN > utor/NOUN
utrditi/VERB > utvrditi/VERB
utrgati/VERB > utvrditi/VERB
utrjen/ADJ > zbijen/ADJ
utrjevanje/NOUN > utvrđivanje/NOUN
utrjevati/VERB > utvrđivati/VERB
utrpeti/VERB > pretrpjeti/VERB (0.78)
utrpeti/VERB > zadobiti/VERB (0.22)
utruditi/VERB > truditi/VERB
uvajanje/NOUN > udio/NOUN
uvažati/VERB > uvažavati/VERB
uvedba/NOUN > stvaranje/NOUN
uveden/ADJ > uvesti/ADJ
uveljaviti/VERB > vratiti/VERB
uveljavljen/ADJ > uspostaviti/ADJ
uvesti/VERB > uvesti/VERB
uvideti/VERB > uvidjeti/VERB
uvod/NOUN > uvod/NOUN
uvoden/ADJ > uvodan/ADJ
uvoz/NOUN > uvoz/NOUN
uvozen/ADJ > uvozan/ADJ
uvoznik/NOUN > uvoznik/NOUN
uvožen/ADJ > uvozan/ADJ
uvrstiti/VERB > uvrstiti/VERB (0.68)
uvrstiti/VERB > dovršiti/VERB (0.18)
uvrstiti/VERB > izboriti/VERB (0.14)
uvrščen/ADJ > dobar/ADJ
učbenik/NOUN > učenik/NOUN
učenec/NOUN > učenik/NOUN
učenje/NOUN > učenje/NOUN
učilnica/NOUN > učionica/NOUN
učinek/NOUN > učinak/NOUN
učinkovit/ADJ > učinkovit/ADJ
učinkovito/ADV > učinkovito/ADV
učinkovitost/NOUN > učinkovitost/NOUN
učitelj/NOUN > učitelj/NOUN
učiteljica/NOUN > učiteljica/NOUN
učiteljski/ADJ > učiteljski/ADJ
učiti/VERB > učiti/VERB
ušo/NOUN > uho/NOUN
ušteti/VERB > ustati/VERB (0.52)
ušteti/VERB > pretjerati/VERB (0.48)
užitek/NOUN > užitak/NOUN
uživanje/NOUN > uživanje/NOUN
uživati/VERB > uživati/VERB
v/ADP > u/ADP
vabiti/VERB > zvati/VERB
vabljen/ADJ > valjan/ADJ
vaditi/VERB > vaditi/VERB
vagina/NOUN > vagina/NOUN
vagon/NOUN > vagon/NOUN
vaja/NOUN > vježbanje/NOUN
vajen/ADJ > van/ADJ
val/NOUN > val/NOUN
valižanski/ADJ > velški/ADJ
valoven/ADJ > valan/ADJ
valuta/NOUN > valuta/NOUN
vame/PRON > bačen/ADJ
van/NOUN > van/NOUN
vanilijev/ADJ > lijev/ADJ
varati/VERB > varati/VERB
varaždinski/ADJ > varaždinski/ADJ
varen/ADJ > siguran/ADJ
variacija/NOUN > varijacija/NOUN
variant/NOUN > varijanta/NOUN (0.59)
variant/NOUN > inačica/NOUN (0.41)
varianta/NOUN > varijanta/NOUN
variirati/VERB > varirati/VERB
varno/ADV > uspješno/ADV
varnost/NOUN > sigurnost/NOUN
varnosten/ADJ > sigurnosni/ADJ
varovalka/NOUN > varalica/NOUN
varovanec/NOUN > varan/NOUN
varovanje/NOUN > varanje/NOUN
varovanka/NOUN > varka/NOUN
varovati/VERB > varati/VERB
varščina/NOUN > jamčevina/NOUN
vata/NOUN > vata/NOUN
vaterpolo/NOUN > vaterpolo/NOUN
vaterpolski/ADJ > vaterpolski/ADJ
vatikanski/ADJ > vatikanski/ADJ
vaš/DET > vaš/DET
vaše/PRON > vaši/PRON
vaši/ADJ > vaši/ADJ
važen/ADJ > važan/ADJ
vboden/ADJ > ubodni/ADJ
vbočen/ADJ > konkavan/ADJ
vbrizgavanje/NOUN > ubrizgavanje/NOUN
vda/NOUN > uda/NOUN
vdati/VERB > udati/VERB
vdolbina/NOUN > dubina/NOUN
vedenje/NOUN > ponašanje/NOUN
vedeti/VERB > znati/VERB
vedno/ADV > uvijek/ADV (0.77)
vedno/ADV > daleko/ADV (0.23)
vedro/ADV > vedro/ADV
veganski/ADJ > vegan/ADJ
veja/NOUN > grana/NOUN
vejica/NOUN > isperak/NOUN
vektor/NOUN > vektor/NOUN
velemesto/NOUN > mjesto/NOUN
veleposlanik/NOUN > veleposlanik/NOUN
velesila/NOUN > sila/NOUN
veleslalom/NOUN > slalom/NOUN (0.58)
veleslalom/NOUN > veleslalom/NOUN (0.42)
veleslalomist/NOUN > veleslalom/NOUN
veletrgovina/NOUN > trgovina/NOUN
veleuspešnica/NOUN > uspješnica/NOUN
velik/ADJ > velik/ADJ
velikan/NOUN > velikan/NOUN
velikanski/ADJ > ogroman/ADJ
veliko/DET > mnogi/ADJ
velikodušen/ADJ > velikodušan/ADJ
velikokrat/ADV > veliko/ADV
velikost/NOUN > veličina/NOUN
veličina/NOUN > veličina/NOUN
veljati/VERB > valjati/VERB (0.82)
veljati/VERB > htjeti/AUX (0.18)
veljaven/ADJ > valjan/ADJ
veljavnost/NOUN > javnost/NOUN
ven/ADJ > van/ADJ
vena/NOUN > vena/NOUN
vendar/CCONJ > ali/CCONJ (0.54)
vendar/CCONJ > no/CCONJ (0.34)
vendar/CCONJ > međutim/ADV (0.12)
venec/NOUN > vijenac/NOUN
venera/NOUN > venera/NOUN
ventil/NOUN > ventil/NOUN
vera/NOUN > vjera/NOUN
verbalen/ADJ > verbalan/ADJ
veren/ADJ > vjeran/ADJ
veriga/NOUN > lanac/NOUN
verjeten/ADJ > vjerojatan/ADJ
verjeti/VERB > vjerovati/VERB
verjetno/ADV > vjerojatno/ADV
verjetnost/NOUN > vjerojatnost/NOUN
vernik/NOUN > vjernik/NOUN
verodostojen/ADJ > vjerodostojan/ADJ
verodostojnost/NOUN > vjerodostojnost/NOUN
verovati/VERB > vjerovati/VERB
verski/ADJ > vjerski/ADJ
vertikala/NOUN > vertikala/NOUN
vertikalno/ADV > vertikalno/ADV
verzija/NOUN > verzija/NOUN
ves/DET > sav/ADJ
vesel/ADJ > vesel/ADJ (0.76)
vesel/ADJ > sretan/ADJ (0.24)
veseliti/VERB > veseliti/VERB
veselje/NOUN > veselje/NOUN
veselo/ADV > veselo/ADV
veslač/NOUN > veslač/NOUN
vesolje/NOUN > svemir/NOUN
vesoljski/ADJ > svemirski/ADJ
vest/NOUN > vijest/NOUN
veter/NOUN > vjetar/NOUN
veteran/NOUN > veteran/NOUN
veterinar/NOUN > veterinar/NOUN
veterinarski/ADJ > veterinarski/ADJ
veto/NOUN > veto/NOUN
vetrn/NOUN > vjetroturbina/NOUN
vetrobranski/ADJ > vjetrobranski/ADJ
vez/NOUN > veza/NOUN
vezaj/NOUN > vez/NOUN (0.81)
vezaj/NOUN > veza/NOUN (0.19)
vezan/ADJ > vezan/ADJ
vezanje/NOUN > vezanje/NOUN
vezati/VERB > vezati/VERB
vezava/NOUN > veza/NOUN (0.82)
vezava/NOUN > vez/NOUN (0.18)
vezen/ADJ > vezan/ADJ
vezenje/NOUN > vezanje/NOUN
vezist/NOUN > vez/NOUN (0.66)
vezist/NOUN > veznjak/NOUN (0.34)
vezje/NOUN > vez/NOUN (0.62)
vezje/NOUN > čip/NOUN (0.38)
več/PART > mnogo/ADV
večdneven/ADJ > višednevni/ADJ
večen/ADJ > vječan/ADJ
večer/NOUN > večer/NOUN
večera/NOUN > večera/NOUN
večerja/NOUN > večer/NOUN (0.76)
večerja/NOUN > večera/NOUN (0.24)
večina/NOUN > većina/NOUN
večinoma/ADV > uglavnom/ADV (0.64)
večinoma/ADV > većinom/ADV (0.36)
večinski/ADJ > većinski/ADJ
večkrat/ADV > put/ADV (0.67)
večkrat/ADV > opetovati/ADV (0.33)
večkraten/ADJ > vječan/ADJ
večno/ADV > vječno/ADV
večnost/NOUN > vječnost/NOUN
veščina/NOUN > vještina/NOUN
vgraditi/VERB > ugraditi/VERB
vgradnja/NOUN > ugradnja/NOUN
vgrajen/ADJ > ugrađen/ADJ
vhod/NOUN > ulaz/NOUN
vic/NOUN > vic/NOUN
vid/NOUN > vid/NOUN
vide/NOUN > vide/NOUN
videi/NOUN > vide/NOUN (0.61)
videi/NOUN > video/NOUN (0.39)
viden/ADJ > vidan/ADJ (0.71)
viden/ADJ > neviđen/ADJ (0.29)
video/ADJ > video/ADJ
video/NOUN > video/NOUN
videokonferenca/NOUN > videokonferencija/NOUN
videoposnetek/NOUN > videozapis/NOUN
videospot/NOUN > videospot/NOUN
videti/VERB > vidjeti/VERB
videvati/VERB > viđati/VERB
videz/NOUN > izgled/NOUN
vidik/NOUN > vidik/NOUN
vidljivost/NOUN > vidljivost/NOUN
vidno/ADV > vidno/ADV
vietnamski/ADJ > vijetnamski/ADJ
vikend/NOUN > vikend/NOUN
viktorijin/ADJ > viktorijini/ADJ
vila/NOUN > vila/NOUN
vilinski/ADJ > vilinski/ADJ
vinjen/ADJ > pijan/ADJ (0.79)
vinjen/ADJ > alkoholiziran/ADJ (0.21)
vino/NOUN > vino/NOUN
vinograd/NOUN > vinograda/NOUN (0.58)
vinograd/NOUN > vinograd/NOUN (0.42)
viola/NOUN > viola/NOUN
violina/NOUN > violina/NOUN
violončelist/NOUN > violončelist/NOUN
vir/NOUN > izvor/NOUN
virtualen/ADJ > virtualan/ADJ
virtuoz/NOUN > virtuoz/NOUN
virus/NOUN > virus/NOUN
viseč/ADJ > viseći/ADJ
viski/NOUN > vis/NOUN
visok/ADJ > visok/ADJ
visoko/ADV > visoko/ADV
visokokvaliteten/ADJ > visokokvalitetan/ADJ
visočanstvo/NOUN > veličanstvo/NOUN
vitalen/ADJ > vitalan/ADJ
vitalnost/NOUN > vitalnost/NOUN
vitamin/NOUN > vitamin/NOUN
viteški/ADJ > teški/ADJ
vitrina/NOUN > vitrina/NOUN
viza/NOUN > viza/NOUN
vizija/NOUN > vizija/NOUN
vizionar/NOUN > vizionar/NOUN
vizualen/ADJ > vizualan/ADJ
vizum/NOUN > viza/NOUN
višati/VERB > visiti/VERB
višavje/NOUN > visočje/NOUN
višek/NOUN > višak/NOUN
višina/NOUN > visina/NOUN
višje/NOUN > viš/NOUN
višji/ADJ > viši/ADJ
vklesan/ADJ > uklesati/ADJ
vključen/ADJ > uključiti/ADJ
vključevanje/NOUN > uključivanje/NOUN
vključevati/VERB > uključivati/VERB
vključitev/NOUN > uključivanje/NOUN
vključiti/VERB > uključiti/VERB
vključno/ADV > uključivati/ADV
vključujoč/ADJ > uključiv/ADJ
vklopiti/VERB > uklopiti/VERB
vkrcati/VERB > ukrcati/VERB
vlada/NOUN > vlada/NOUN
vladajoč/ADJ > vladajući/ADJ
vladanje/NOUN > vladanje/NOUN
vladar/NOUN > vladar/NOUN
vladati/VERB > vladati/VERB
vladavina/NOUN > vladavina/NOUN
vladen/ADJ > državni/ADJ
vlaga/NOUN > vlaga/NOUN
vlaganje/NOUN > ulaganje/NOUN
vlagatelj/NOUN > ulagač/NOUN
vlagati/VERB > ulagati/VERB
vlak/NOUN > vlak/NOUN
vlakec/NOUN > vlak/NOUN
vlakna/NOUN > vlak/NOUN
vlaknina/NOUN > vlak/NOUN
vlakno/NOUN > vlak/NOUN
vlažen/ADJ > vlažan/ADJ
vlažnost/NOUN > vlažnost/NOUN
vleči/VERB > vući/VERB
vlivati/VERB > ulijevati/VERB
vlog/NOUN > ulog/NOUN
vloga/NOUN > uloga/NOUN
vložen/ADJ > podnesti/ADJ
vložiti/VERB > uložiti/VERB (0.75)
vložiti/VERB > podnijeti/VERB (0.25)
vmesen/ADJ > srednjoročan/ADJ (0.72)
vmesen/ADJ > opći/ADJ (0.28)
vmešanje/NOUN > miješanje/NOUN
vmešati/VERB > miješati/VERB
vmešavanje/NOUN > miješanje/NOUN (0.77)
vmešavanje/NOUN > uplitanje/NOUN (0.23)
vmešavati/VERB > miješati/VERB
vnaprej/ADV > unaprijed/ADV
vnesti/VERB > unijeti/VERB
vneti/VERB > unijeti/VERB
vneto/ADV > neto/ADV
vnos/NOUN > unos/NOUN
vnovičen/ADJ > ponovan/ADJ
vnuk/NOUN > unuka/NOUN
vnuka/NOUN > unuka/NOUN
vod/NOUN > vod/NOUN
voda/NOUN > voda/NOUN
voden/ADJ > voden/ADJ (0.71)
voden/ADJ > vodni/ADJ (0.29)
vodenje/NOUN > upravljanje/NOUN (0.54)
vodenje/NOUN > mandat/NOUN (0.46)
vodica/NOUN > vodica/NOUN
vodik/NOUN > vodik/NOUN
vodikov/ADJ > vodikov/ADJ
vodilen/ADJ > vodeći/ADJ
vodilo/NOUN > vod/NOUN
voditelj/NOUN > vođa/NOUN (0.7)
voditelj/NOUN > voditelj/NOUN (0.3)
voditeljica/NOUN > voditeljica/NOUN
voditi/VERB > voditi/VERB
vodič/NOUN > vodić/NOUN (0.67)
vodič/NOUN > vodič/NOUN (0.33)
vodja/NOUN > šef/NOUN (0.35)
vodja/NOUN > vođa/NOUN (0.34)
vodja/NOUN > vod/NOUN (0.31)
vodoravno/ADV > vodoravno/ADV (0.78)
vodoravno/ADV > horizontalno/ADV (0.22)
vodovoden/ADJ > vodogospodarski/ADJ
vodstven/ADJ > vodstven/ADJ
vodstvo/NOUN > vodstvo/NOUN
vogal/NOUN > ugao/NOUN (0.59)
vogal/NOUN > dućan/NOUN (0.41)
voh/NOUN > miris/NOUN
vohati/VERB > njuše/AUX
vohun/NOUN > špijun/NOUN
vohunski/ADJ > hunski/ADJ
vojak/NOUN > vojnik/NOUN
vojaški/ADJ > vojni/ADJ
vojašnica/NOUN > vojnica/NOUN
vojen/ADJ > vojan/ADJ (0.55)
vojen/ADJ > ratni/ADJ (0.29)
vojen/ADJ > vojni/ADJ (0.16)
vojn/NOUN > vojna/NOUN
vojna/NOUN > rat/NOUN
vojnik/NOUN > vojnik/NOUN
vojska/NOUN > vojska/NOUN
vojski/NOUN > vojnik/NOUN
vokalen/ADJ > vokalan/ADJ
volilen/ADJ > izboran/ADJ
volitev/NOUN > izbor/NOUN
voliti/VERB > voliti/VERB (0.59)
voliti/VERB > glasovati/VERB (0.24)
voliti/VERB > voljeti/VERB (0.17)
volivec/NOUN > glasač/NOUN (0.62)
volivec/NOUN > birač/NOUN (0.38)
volivka/NOUN > biračica/NOUN (0.59)
volivka/NOUN > jedinica/NOUN (0.41)
volja/NOUN > volja/NOUN
voljen/ADJ > voljan/ADJ (0.66)
voljen/ADJ > voljen/ADJ (0.34)
volvo/NOUN > volvo/NOUN
vonj/NOUN > miris/NOUN
vozen/ADJ > vozan/ADJ
vozilo/NOUN > vozilo/NOUN
voziti/VERB > voziti/VERB
voziček/NOUN > kolica/NOUN
vozlišče/NOUN > središte/NOUN
voznik/NOUN > vozač/NOUN
vozniški/ADJ > vozački/ADJ
vozovnica/NOUN > karat/NOUN
vožnja/NOUN > vožnja/NOUN
vpenjanje/NOUN > penjanje/NOUN
vpet/ADJ > pet/ADJ
vpihavanje/NOUN > upisivanje/NOUN
vpis/NOUN > upis/NOUN
vpisati/VERB > upisati/VERB
vplačati/VERB > platiti/VERB (0.69)
vplačati/VERB > plaćati/VERB (0.31)
vpleten/ADJ > uključiti/ADJ
vpliv/NOUN > utjecaj/NOUN (0.73)
vpliv/NOUN > učinak/NOUN (0.27)
vplivanje/NOUN > plivanje/NOUN (0.78)
vplivanje/NOUN > iskorištavanje/NOUN (0.22)
vplivati/VERB > utjecati/VERB
vpliven/ADJ > utjecajan/ADJ
vpogled/NOUN > pogled/NOUN
vprašanje/NOUN > pitanje/NOUN
vprašati/VERB > pitati/VERB (0.71)
vprašati/VERB > upitati/VERB (0.29)
vrag/NOUN > vrag/NOUN
vrat/NOUN > vrat/NOUN
vrata/NOUN > vrata/NOUN
vratar/NOUN > vratar/NOUN (0.73)
vratar/NOUN > vrat/NOUN (0.27)
vratca/NOUN > vrata/NOUN (0.83)
vratca/NOUN > vrat/NOUN (0.17)
vratce/NOUN > vrata/NOUN
vraten/ADJ > vratni/ADJ
vrati/VERB > vrati/VERB
vratino/NOUN > vrat/NOUN (0.75)
vratino/NOUN > vrata/NOUN (0.25)
vratnica/NOUN > vratnica/NOUN (0.52)
vratnica/NOUN > stativa/NOUN (0.48)
vračanje/NOUN > vraćanje/NOUN
vračati/VERB > vraćati/VERB
vračilo/NOUN > vraćanje/NOUN
vreden/ADJ > vrijedan/ADJ
vredno/ADV > vrijedno/ADV
vrednost/NOUN > vrijednost/NOUN
vrednota/NOUN > vrijednost/NOUN (0.78)
vrednota/NOUN > vrednota/NOUN (0.22)
vreme/NOUN > vrijeme/NOUN
vremenski/ADJ > vremenski/ADJ (0.51)
vremenski/ADJ > hidrometeorološki/ADJ (0.38)
vremenski/ADJ > klimatski/ADJ (0.12)
vreča/NOUN > vreća/NOUN
vrečka/NOUN > vreća/NOUN
vrh/NOUN > vrh/NOUN
vrhnja/NOUN > vrh/NOUN
vrhoven/ADJ > vrhovni/ADJ
vrhunec/NOUN > vrhunac/NOUN
vrhunski/ADJ > vrhunski/ADJ
vriniti/VERB > vrati/VERB
vrisk/NOUN > urlik/NOUN
vrisovanje/NOUN > ucrtavanje/NOUN
vrl/ADJ > vrli/ADJ
vrlina/NOUN > vrlina/NOUN
vrnitev/NOUN > povratak/NOUN (0.81)
vrnitev/NOUN > vraćanje/NOUN (0.19)
vrniti/VERB > vratiti/VERB
vroč/ADJ > vruć/ADJ
vročica/NOUN > vrućica/NOUN
vročina/NOUN > vrućina/NOUN (0.81)
vročina/NOUN > groznica/NOUN (0.19)
vročiti/VERB > uručiti/VERB
vrsta/NOUN > vrsta/NOUN
vrstnik/NOUN > vršnjak/NOUN
vrt/NOUN > vrt/NOUN
vrtati/VERB > vrtiti/VERB
vrtec/NOUN > vrt/NOUN
vrten/ADJ > vrtni/ADJ
vrtenje/NOUN > rotacija/NOUN
vrteti/VERB > vrtjeti/VERB
vrtinčiti/VERB > vrtiti/VERB
vrtoglav/ADJ > vrtoglav/ADJ
vršiti/VERB > vršiti/VERB
vsaditi/VERB > usaditi/VERB
vsaj/PART > barem/PART (0.68)
vsaj/PART > malo/ADV (0.32)
vsak/DET > svaki/DET
vsakdo/PRON > svatko/PRON
vsakič/ADV > svaki/ADV
vsakodneven/ADJ > svakodnevan/ADJ
vsakodnevno/ADV > svakodnevno/ADV
vsakoleten/ADJ > godišnji/ADJ
vse/ADV > sve/PART
vsebina/NOUN > sadržaj/NOUN
vsebovati/VERB > sadržati/VERB
vseeno/ADV > no/CCONJ
vseliti/VERB > useliti/VERB
vsesplošen/ADJ > raširen/ADJ
vsota/NOUN > svota/NOUN
vstajanje/NOUN > ustajanje/NOUN
vstajenje/NOUN > ustajanje/NOUN
vstati/VERB > ustati/VERB (0.8)
vstati/VERB > ustanuti/VERB (0.2)
vstaviti/VERB > otisnuti/VERB
vstop/NOUN > ulazak/NOUN
vstopati/VERB > ulaziti/VERB (0.56)
vstopati/VERB > ustupati/VERB (0.44)
vstopiti/VERB > ustupiti/VERB (0.56)
vstopiti/VERB > ući/VERB (0.44)
vstopnica/NOUN > ulaznica/NOUN
vstopnina/NOUN > naknada/NOUN (0.52)
vstopnina/NOUN > ulaznica/NOUN (0.48)
vtakniti/VERB > utaknuti/VERB
vteči/VERB > zatrčati/VERB (0.43)
vteči/VERB > teći/VERB (0.31)
vteči/VERB > dovesti/VERB (0.26)
vtipkati/VERB > utipkati/VERB
vtis/NOUN > dojam/NOUN
vtisniti/VERB > ići/VERB
vtičnica/NOUN > utičnica/NOUN (0.64)
vtičnica/NOUN > grlo/NOUN (0.36)
vulkan/PROPN > vulkan/PROPN
vulkanski/ADJ > vulkanski/ADJ
vučje/NOUN > vučje/NOUN
vzajemen/ADJ > uzajaman/ADJ
vzbuditi/VERB > podići/VERB
vzbujanje/NOUN > uzbuđenje/NOUN
vzdevek/NOUN > nadimak/NOUN
vzdržati/VERB > uzdržavati/VERB
vzdrževanje/NOUN > uzdržavanje/NOUN (0.76)
vzdrževanje/NOUN > održavanje/NOUN (0.24)
vzdrževati/VERB > uzdržavati/VERB
vzdržljivost/NOUN > izdržljivost/NOUN
vzeti/VERB > uzeti/VERB (0.82)
vzeti/VERB > uzmeti/VERB (0.18)
vzgoja/NOUN > uzgoj/NOUN
vzgojiti/VERB > odgojiti/VERB
vzgojiš/NOUN > uzgoj/NOUN
vzhod/NOUN > istok/NOUN
vzhoden/ADJ > istočni/ADJ
vzhodnoafriški/ADJ > istočnoafrički/ADJ
vzklikati/VERB > skandirati/VERB
vznemiriti/VERB > uznemiriti/VERB
vznemirjanje/NOUN > uznemirenje/NOUN
vznemirjati/VERB > uznemiriti/VERB
vznemirjenje/NOUN > uznemirenje/NOUN
vznožje/NOUN > podnožje/NOUN (0.7)
vznožje/NOUN > dno/NOUN (0.3)
vzor/NOUN > uzor/NOUN
vzorec/NOUN > uzorak/NOUN
vzpon/NOUN > uspon/NOUN
vzporeden/ADJ > usporedan/ADJ
vzporedno/ADV > usporedno/ADV
vzpostaviti/VERB > uspostaviti/VERB
vzpostavljanje/NOUN > uspostavljanje/NOUN
vzpostavljati/VERB > uspostavljati/VERB
vzpostavljen/ADJ > uspostavljen/ADJ
vzrok/NOUN > uzrok/NOUN
vztrajati/VERB > ustrajati/VERB (0.42)
vztrajati/VERB > inzistirati/VERB (0.31)
vztrajati/VERB > ostajati/VERB (0.26)
vztrajno/ADV > postepeno/ADV
vztrajnost/NOUN > ustrajnost/NOUN
včasih/ADV > ponekad/ADV
včeraj/ADV > jučer/ADV
včitavanje/NOUN > čitanje/NOUN
vživeti/VERB > uživjeti/VERB
vživljanje/NOUN > uživanje/NOUN
w/CCONJ > w/CCONJ
w/NOUN > w/NOUN
washingtonski/ADJ > washingtonski/ADJ
x/NOUN > x/NOUN
xd/NOUN > x/NOUN
yorkshirski/ADJ > jorkširski/ADJ
z/ADP > sa/ADP
za/ADP > za/ADP
zabava/NOUN > zabava/NOUN
zabavati/VERB > zabaviti/VERB
zabaven/ADJ > zabavan/ADJ
zabaviščen/ADJ > zabavan/ADJ
zabavno/ADV > zabavno/ADV
zabeležen/ADJ > zabilježen/ADJ (0.51)
zabeležen/ADJ > prijaviti/ADJ (0.49)
zabeležiti/VERB > zabilježiti/VERB
zabijanje/NOUN > zabijanje/NOUN
zabiti/VERB > zabiti/VERB
zabod/NOUN > nož/NOUN
zabranjen/ADJ > zabranjen/ADJ (0.63)
zabranjen/ADJ > zabraniti/ADJ (0.37)
zadati/VERB > zadati/VERB
zadaviti/VERB > zadavati/VERB (0.57)
zadaviti/VERB > zadati/VERB (0.43)
zadetek/NOUN > pogodak/NOUN (0.68)
zadetek/NOUN > zadatak/NOUN (0.32)
zadeti/VERB > zabiti/VERB (0.72)
zadeti/VERB > postići/VERB (0.28)
zadeva/NOUN > rješavanje/NOUN
zadevati/VERB > zadavati/VERB (0.46)
zadevati/VERB > udarati/VERB (0.27)
zadevati/VERB > zadati/VERB (0.26)
zadišiti/VERB > ispuniti/VERB
zadnji/ADJ > posljednji/ADJ
zadolževanje/NOUN > zaduživanje/NOUN
zadolževati/VERB > zaduživati/VERB
zadolžiti/VERB > zadužiti/VERB
zadovoljen/ADJ > zadovoljan/ADJ
zadovoljevanje/NOUN > zadovoljavanje/NOUN
zadovoljevati/VERB > zadovoljavati/VERB
zadovoljiti/VERB > zadovoljavati/VERB (0.66)
zadovoljiti/VERB > zadovoljiti/VERB (0.34)
zadovoljno/ADV > zadovoljno/ADV
zadovoljstvo/NOUN > zadovoljstvo/NOUN
zadruga/NOUN > zadruga/NOUN
zadržan/ADJ > zadržati/ADJ
zadržati/VERB > zadržati/VERB
zadrževanje/NOUN > zadržavanje/NOUN
zadrževati/VERB > zadržavati/VERB
zadržiti/VERB > zadržati/VERB (0.36)
zadržiti/VERB > čuvati/VERB (0.32)
zadržiti/VERB > zadržavati/VERB (0.31)
zagledanost/NOUN > gledanost/NOUN
zagledati/VERB > pogledati/VERB
zagnati/VERB > nagnati/VERB
zagon/NOUN > zalet/NOUN (0.54)
zagon/NOUN > momentum/NOUN (0.46)
zagoreti/VERB > zagorjeti/VERB
zagorski/ADJ > zagorski/ADJ
zagotavljanje/NOUN > pružanje/NOUN (0.6)
zagotavljanje/NOUN > jamstvo/NOUN (0.4)
zagotavljati/VERB > osigurati/VERB
zagotovilo/NOUN > jamstvo/NOUN
zagotoviti/VERB > pružiti/VERB
zagotovo/ADV > definitivno/ADV (0.75)
zagotovo/ADV > sigurno/ADV (0.25)
zagovarjati/VERB > zagovarati/VERB
zagovornik/NOUN > zagovornik/NOUN
zagovorniški/ADJ > zagovarački/ADJ
zagrabiti/VERB > nagrabiti/VERB
zagrešiti/VERB > pogriješiti/VERB (0.5)
zagrešiti/VERB > okarakterizirati/VERB (0.5)
zahajati/VERB > boraviti/VERB
zahod/NOUN > zapad/NOUN
zahoden/ADJ > zapadan/ADJ (0.78)
zahoden/ADJ > zapadni/ADJ (0.22)
zahodno/ADV > zapadno/ADV
zahteva/NOUN > zahtjev/NOUN
zahtevan/ADJ > zahtjevan/ADJ (0.69)
zahtevan/ADJ > potreban/ADJ (0.31)
zahtevati/VERB > zahtijevati/VERB (0.82)
zahtevati/VERB > tražiti/VERB (0.18)
zahtevek/NOUN > zahtjev/NOUN
zahteven/ADJ > zahtjevan/ADJ (0.77)
zahteven/ADJ > težak/ADJ (0.23)
zahtevno/ADV > zahtjevno/ADV
zahvala/NOUN > zahvala/NOUN
zahvalen/ADJ > zahvalan/ADJ
zahvaliti/VERB > zahvaliti/VERB
zahvaljevati/VERB > zahvaljivati/VERB
zaigrati/VERB > zaigrati/VERB (0.79)
zaigrati/VERB > poigrati/VERB (0.21)
zainteresiran/ADJ > zainteresiran/ADJ
zaiti/VERB > zalaziti/VERB (0.64)
zaiti/VERB > padati/VERB (0.36)
zajebavati/VERB > zajebavati/VERB (0.83)
zajebavati/VERB > zabaviti/VERB (0.17)
zajem/NOUN > zajam/NOUN
zajemati/VERB > uključivati/VERB (0.67)
zajemati/VERB > sastojati/VERB (0.17)
zajemati/VERB > sudjelovati/VERB (0.16)
zajtrk/NOUN > doručak/NOUN (0.77)
zajtrk/NOUN > trk/NOUN (0.23)
zakaj/ADV > zašto/ADV
zaklad/NOUN > zaklada/NOUN (0.55)
zaklad/NOUN > blago/NOUN (0.45)
zaklada/NOUN > zaklada/NOUN
zakladnica/NOUN > riznica/NOUN
zaključek/NOUN > zaključak/NOUN
zaključen/ADJ > zaključiti/ADJ (0.42)
zaključen/ADJ > završan/ADJ (0.3)
zaključen/ADJ > zaključen/ADJ (0.28)
zaključevanje/NOUN > zaključivanje/NOUN
zaključevati/VERB > zaključivati/VERB (0.61)
zaključevati/VERB > zaključavati/VERB (0.39)
zaključiti/VERB > zaključiti/VERB (0.51)
zaključiti/VERB > završiti/VERB (0.49)
zaklop/NOUN > promjer/NOUN
zakon/NOUN > zakon/NOUN
zakonec/NOUN > zakon/NOUN
zakonit/ADJ > legitiman/ADJ (0.53)
zakonit/ADJ > legalan/ADJ (0.47)
zakonito/ADV > zakonito/ADV
zakonitost/NOUN > zakonitost/NOUN
zakonodaja/NOUN > zakon/NOUN (0.75)
zakonodaja/NOUN > zakonodavstvo/NOUN (0.25)
zakonodajen/ADJ > zakonodavan/ADJ
zakonski/ADJ > zakonski/ADJ
zakonsko/ADV > pravno/ADV
zakopati/VERB > zakopati/VERB (0.57)
zakopati/VERB > zakupiti/VERB (0.43)
zakoračiti/VERB > zakoračiti/VERB
zakrament/NOUN > sakrament/NOUN
zakristija/NOUN > sakristija/NOUN
zakrit/ADJ > zakriti/ADJ
zakriti/VERB > sakriti/VERB
zakrivati/VERB > sakrivati/VERB
zakričati/VERB > sakriti/VERB
zakuhati/VERB > zakuhati/VERB
zakup/NOUN > zakup/NOUN
zaledenel/ADJ > zaleđen/ADJ
zaledje/NOUN > zaleđe/NOUN
zalet/NOUN > zalet/NOUN
zaleteti/VERB > zaletjeti/VERB
zaliv/NOUN > zaljev/NOUN
zalivati/VERB > zalijevati/VERB
zaljubiti/VERB > zaljubiti/VERB
zaljubljen/ADJ > zaljubljen/ADJ
zaloga/NOUN > zaliha/NOUN
zalogaj/NOUN > zalogaj/NOUN
založiti/VERB > založiti/VERB
založnik/NOUN > izdavač/NOUN
založniški/ADJ > izdavački/ADJ
zalučati/VERB > zalutati/VERB
zamah/NOUN > zamah/NOUN
zamahniti/VERB > mahnuti/VERB
zamakniti/VERB > maknuti/VERB (0.63)
zamakniti/VERB > vratiti/VERB (0.19)
zamakniti/VERB > namaknuti/VERB (0.18)
zamalo/ADV > zamalo/ADV
zamaskiran/ADJ > zamaskirati/ADJ (0.69)
zamaskiran/ADJ > maskirati/ADJ (0.31)
zame/PRON > ja/PRON
zamena/NOUN > zamjena/NOUN
zamenjati/VERB > zamijeniti/VERB
zamenjava/NOUN > zamjena/NOUN
zamenjevanje/NOUN > zamjena/NOUN
zamenjevati/VERB > zamjenjivati/VERB
zameriti/VERB > zamjeriti/VERB
zamešati/VERB > miješati/VERB
zamisel/NOUN > ideja/NOUN (0.78)
zamisel/NOUN > zamisao/NOUN (0.22)
zamisliti/VERB > zamišljati/VERB (0.51)
zamisliti/VERB > zamisliti/VERB (0.49)
zamišljati/VERB > zamišljati/VERB
zamišljen/ADJ > zamišljen/ADJ
zamolčati/VERB > zamotati/VERB
zamomljati/VERB > zamotati/VERB
zamreti/VERB > zamrijeti/VERB
zamrzniti/VERB > zamrziti/VERB
zamrznjen/ADJ > zamrznuti/ADJ
zamuda/NOUN > odlaganje/NOUN (0.53)
zamuda/NOUN > čekanje/NOUN (0.47)
zanašati/VERB > ponašati/VERB (0.36)
zanašati/VERB > oslanjati/VERB (0.32)
zanašati/VERB > koristiti/VERB (0.31)
zanemariti/VERB > zanemariti/VERB
zanemarjati/VERB > zanemariti/VERB
zanemarjen/ADJ > zanemariti/ADJ
zanesti/VERB > zanijeti/VERB
zanikanje/NOUN > poricanje/NOUN
zanikati/VERB > opovrgavati/VERB (0.53)
zanikati/VERB > zanijeći/VERB (0.25)
zanikati/VERB > zanemariti/VERB (0.22)
zanimanje/NOUN > zanimanje/NOUN
zanimati/VERB > zanimati/VERB
zanimiv/ADJ > zanimljiv/ADJ (0.51)
zanimiv/ADJ > nezanimljiv/ADJ (0.49)
zanimivost/NOUN > atrakcija/NOUN
zanos/NOUN > zanos/NOUN
zanositi/VERB > ponositi/VERB
zaokroževati/VERB > zaokruživati/VERB
zaostajanje/NOUN > zaostajanje/NOUN
zaostajati/VERB > zaostajati/VERB
zaostal/ADJ > zaostao/ADJ
zaostanek/NOUN > zaostatak/NOUN
zaostriti/VERB > zaoštriti/VERB
zapakiran/ADJ > zapakirati/ADJ
zapasti/VERB > zapasti/VERB (0.62)
zapasti/VERB > napasti/VERB (0.38)
zapeljiv/ADJ > zapaljiv/ADJ
zapet/ADJ > napet/ADJ
zapeti/VERB > zapeti/VERB
zapečatiti/VERB > zapečatiti/VERB
zapihati/VERB > zapisati/VERB (0.63)
zapihati/VERB > napisati/VERB (0.37)
zapijati/VERB > zapiti/VERB
zapis/NOUN > zapis/NOUN
zapisan/ADJ > zapisati/ADJ (0.54)
zapisan/ADJ > napisati/ADJ (0.46)
zapisati/VERB > napisati/VERB
zapisek/NOUN > zapis/NOUN
zapisnik/NOUN > zapisnik/NOUN
zapisovati/VERB > zapisati/VERB
zapleniti/VERB > zaplijeniti/VERB
zaplenjen/ADJ > zaplijeniti/ADJ
zaplesati/VERB > zaplesti/VERB
zaplesti/VERB > zaplesti/VERB
zapleten/ADJ > složiti/ADJ (0.68)
zapleten/ADJ > problematično/ADJ (0.32)
zapolnitev/NOUN > prostor/NOUN
zapolniti/VERB > popuniti/VERB (0.81)
zapolniti/VERB > napuniti/VERB (0.19)
zapolnjen/ADJ > ispunjen/ADJ
zapor/NOUN > zatvor/NOUN
zapora/NOUN > zatvor/NOUN
zaporedoma/ADV > zaredom/ADV
zapornik/NOUN > zatvorenik/NOUN
zaporniški/ADJ > zatvorenički/ADJ (0.83)
zaporniški/ADJ > policijski/ADJ (0.17)
zaposlen/ADJ > zaposlen/ADJ (0.83)
zaposlen/ADJ > zauzeti/ADJ (0.17)
zaposlenost/NOUN > zaposlenost/NOUN
zaposlitev/NOUN > zaposlenje/NOUN
zaposliti/VERB > zaposliti/VERB (0.79)
zaposliti/VERB > angažirati/VERB (0.21)
zaposljiv/ADJ > zapošljiv/ADJ
zaposlovanje/NOUN > zapošljavanje/NOUN (0.74)
zaposlovanje/NOUN > angažiranje/NOUN (0.26)
zapovedati/VERB > zapovjedati/VERB
zapraviti/VERB > napraviti/VERB (0.59)
zapraviti/VERB > popraviti/VERB (0.27)
zapraviti/VERB > propustiti/VERB (0.14)
zapravljati/VERB > popravljati/VERB
zaprepadeno/ADV > zapadno/ADV
zaprepasti/VERB > zapasti/VERB
zapreti/VERB > zatvoriti/VERB
zapriseči/VERB > prisegnuti/VERB
zapro/ADV > zato/ADV
zaprositi/VERB > zatražiti/VERB (0.56)
zaprositi/VERB > aplicirati/VERB (0.44)
zaprt/ADJ > zatvoriti/ADJ
zapustiti/VERB > napustiti/VERB
zapuščanje/NOUN > napuštanje/NOUN
zapuščati/VERB > napuštati/VERB
zapuščina/NOUN > baština/NOUN
zaradi/ADP > zbog/ADP
zaračunan/ADJ > nametnuti/ADJ
zaračunavati/VERB > zaračunavati/VERB
zares/ADV > doista/ADV
zarez/ADV > zarez/ADV
zarod/NOUN > narod/NOUN
zarota/NOUN > zavjera/NOUN
zase/PRON > sebe/PRON
zaseben/ADJ > zaseban/ADJ (0.5)
zaseben/ADJ > privatan/ADJ (0.5)
zasebnost/NOUN > posebnost/NOUN
zaseda/NOUN > zasjeda/NOUN
zasedanje/NOUN > zasjedanje/NOUN (0.74)
zasedanje/NOUN > saslušanje/NOUN (0.26)
zasedati/VERB > zauzimati/VERB
zasedba/NOUN > zasjeda/NOUN
zasesti/VERB > završiti/VERB
zasidran/ADJ > usidriti/ADJ
zasilen/ADJ > hitan/ADJ (0.53)
zasilen/ADJ > nasilan/ADJ (0.47)
zasilno/ADV > nasilno/ADV
zaskrbljen/ADJ > zabrinut/ADJ
zaskrbljenost/NOUN > zabrinutost/NOUN
zaskrbljujoč/ADJ > zabrinjavajući/ADJ (0.52)
zaskrbljujoč/ADJ > uznemirujući/ADJ (0.48)
zasledovati/VERB > slijediti/VERB
zaslepiti/VERB > oduševiti/VERB
zaslišanje/NOUN > saslušanje/NOUN
zaslon/NOUN > zaslon/NOUN
zaslonka/NOUN > promjer/NOUN
zasloveti/VERB > steći/VERB
zasluga/NOUN > zasluga/NOUN
zaslužen/ADJ > zaslužan/ADJ
zaslužiti/VERB > zaslužiti/VERB
zasnežen/ADJ > prekriven/ADJ
zasnova/NOUN > dizajn/NOUN
zasnovan/ADJ > zasnovati/ADJ
zasnovati/VERB > zasnovati/VERB
zaspati/VERB > zaspati/VERB
zastarati/VERB > zastati/VERB
zastariti/VERB > zastati/VERB
zastati/VERB > zastati/VERB
zastava/NOUN > zastava/NOUN
zastaviti/VERB > sastaviti/VERB
zastavljati/VERB > sastavljati/VERB (0.51)
zastavljati/VERB > zastojati/VERB (0.28)
zastavljati/VERB > nastavljati/VERB (0.21)
zastoj/NOUN > zastoj/NOUN
zastonj/ADV > zasto/ADV
zastonj/NOUN > zastoj/NOUN
zastopanje/NOUN > zastupanje/NOUN
zastopati/VERB > zastupati/VERB (0.62)
zastopati/VERB > predstavljati/VERB (0.38)
zastopnik/NOUN > zastupnik/NOUN
zastopniški/ADJ > zastupnički/ADJ
zastor/NOUN > zastor/NOUN
zastreti/VERB > zastrijeti/VERB
zasukati/VERB > zasukati/VERB
zasuti/VERB > zasuti/VERB
zatakniti/VERB > potaknuti/VERB
zatečen/ADJ > zatečiti/ADJ
zateči/VERB > zateći/VERB
zatiranje/NOUN > represija/NOUN
zatirati/VERB > satirati/VERB
zatiskati/VERB > tiskati/VERB
zatlačiti/VERB > oblačiti/VERB
zato/ADV > zato/ADV (0.71)
zato/ADV > zato/SCONJ (0.29)
zato/CCONJ > pa/CCONJ (0.52)
zato/CCONJ > stoga/ADV (0.48)
zatočišče/NOUN > sklonište/NOUN (0.79)
zatočišče/NOUN > skloništo/NOUN (0.21)
zatrditi/VERB > potvrditi/VERB (0.8)
zatrditi/VERB > uvjeravati/VERB (0.2)
zatresti/VERB > zatresti/VERB (0.6)
zatresti/VERB > zatresati/VERB (0.4)
zatreti/VERB > uvažiti/VERB (0.54)
zatreti/VERB > zastrijeti/VERB (0.46)
zatrpan/ADJ > zatrpan/ADJ
zaukazati/VERB > ukazati/VERB
zaupanje/NOUN > povjerenje/NOUN
zaupati/VERB > vjerovati/VERB
zaustavitev/NOUN > zaustavljanje/NOUN
zaustaviti/VERB > zaustaviti/VERB
zauživanje/NOUN > uživanje/NOUN
zavarovanje/NOUN > osiguranje/NOUN
zavarovati/VERB > osigurati/VERB
zavedati/VERB > znati/VERB
zavesa/NOUN > zavjesa/NOUN
zavest/NOUN > savjest/NOUN
zavesten/ADJ > savjestan/ADJ
zavesti/VERB > krenuti/VERB
zavestno/ADV > savjesno/ADV
zavetje/NOUN > zavjet/NOUN
zavetnica/NOUN > savjetnica/NOUN
zaveza/NOUN > obveza/NOUN
zavezan/ADJ > savezan/ADJ (0.61)
zavezan/ADJ > obvezan/ADJ (0.39)
zavezanost/NOUN > predanost/NOUN (0.63)
zavezanost/NOUN > povezanost/NOUN (0.37)
zavezati/VERB > obvezati/VERB
zaveznica/NOUN > obveznica/NOUN (0.75)
zaveznica/NOUN > saveznik/NOUN (0.25)
zaveznik/NOUN > saveznik/NOUN (0.67)
zaveznik/NOUN > obveznik/NOUN (0.33)
zavezništvo/NOUN > saveznik/NOUN
zavihteti/VERB > zahtjevati/VERB
zavijati/VERB > savijati/VERB
zavist/NOUN > zavist/NOUN
zaviti/VERB > saviti/VERB
zavladati/VERB > savladati/VERB (0.5)
zavladati/VERB > zavladati/VERB (0.5)
zavod/NOUN > zavod/NOUN
zavoj/NOUN > zavoj/NOUN
zavpiti/VERB > zapiti/VERB (0.54)
zavpiti/VERB > zaderati/VERB (0.46)
zavračati/VERB > odbacivati/VERB
zavrniti/VERB > odbiti/VERB
zavzemanje/NOUN > zauzimanje/NOUN
zavzemati/VERB > zauzimati/VERB
zavzet/ADJ > zauzeti/ADJ
zavzeti/VERB > zauzeti/VERB (0.81)
zavzeti/VERB > izbaviti/VERB (0.19)
zavzetost/NOUN > zauzetost/NOUN
zazdeti/VERB > zadati/VERB (0.68)
zazdeti/VERB > sazdati/VERB (0.32)
zaznati/VERB > saznati/VERB (0.5)
zaznati/VERB > saznavati/VERB (0.27)
zaznati/VERB > poznati/VERB (0.23)
zaznavanje/NOUN > poznavanje/NOUN (0.52)
zaznavanje/NOUN > saznanje/NOUN (0.26)
zaznavanje/NOUN > otkrivanje/NOUN (0.22)
zaznavati/VERB > saznati/VERB (0.46)
zaznavati/VERB > saznavati/VERB (0.35)
zaznavati/VERB > poznavati/VERB (0.19)
zazvoniti/VERB > zazvoniti/VERB
začaran/ADJ > začaran/ADJ
začasen/ADJ > privremen/ADJ
začasno/ADV > privremeno/ADV
začenjati/VERB > počinjati/VERB
začenje/NOUN > spremna/NOUN
začet/ADJ > započeti/ADJ
začetek/NOUN > početak/NOUN
začeten/ADJ > početan/ADJ (0.83)
začeten/ADJ > ran/ADJ (0.17)
začeti/VERB > početi/VERB (0.55)
začeti/VERB > započeti/VERB (0.45)
začetnic/NOUN > početnica/NOUN
začetnica/NOUN > početnica/NOUN
začetnik/NOUN > početnik/NOUN
začiniti/VERB > počiniti/VERB (0.6)
začiniti/VERB > začiniti/VERB (0.4)
začrtati/VERB > zastati/VERB
začuda/ADV > začudo/ADV
začuditi/VERB > začuditi/VERB
zaščita/NOUN > zaštita/NOUN
zaščiten/ADJ > zaštićen/ADJ (0.76)
zaščiten/ADJ > zaštitan/ADJ (0.24)
zaščititi/VERB > zaštititi/VERB
zaščitnik/NOUN > zaštitnik/NOUN
zaželen/ADJ > dobrodošao/ADJ
zaživeti/VERB > zaživjeti/VERB
zbadati/VERB > zadati/VERB
zbati/VERB > probati/VERB
zbežati/VERB > bježati/VERB (0.67)
zbežati/VERB > potrčati/VERB (0.33)
zbirališče/NOUN > biralište/NOUN
zbiralnica/NOUN > zbornica/NOUN
zbiranje/NOUN > biranje/NOUN
zbirati/VERB > birati/VERB
zbirka/NOUN > zbirka/NOUN (0.81)
zbirka/NOUN > kolekcija/NOUN (0.19)
zbiti/VERB > probiti/VERB
zbogom/INTJ > zbogom/INTJ
zboleti/VERB > boljeti/VERB
zbor/NOUN > zbor/NOUN
zbornica/NOUN > zbornica/NOUN
zbornik/NOUN > zbornik/NOUN
zborovanje/NOUN > skup/NOUN
zborovski/ADJ > zborski/ADJ
zbran/ADJ > bran/ADJ (0.47)
zbran/ADJ > osiguran/ADJ (0.33)
zbran/ADJ > okupiti/ADJ (0.2)
zbrano/ADV > brano/ADV
zbrati/VERB > okupiti/VERB (0.44)
zbrati/VERB > brati/VERB (0.4)
zbrati/VERB > sastaviti/VERB (0.17)
zbrisati/VERB > zbrisati/VERB (0.73)
zbrisati/VERB > brisati/VERB (0.27)
zbuditi/VERB > buditi/VERB (0.65)
zbuditi/VERB > probuditi/VERB (0.35)
zbujanje/NOUN > buđenje/NOUN
zbujati/VERB > bujati/VERB
zd/ADP > d/ADP
zdaj/ADV > sada/ADV
zdajšnji/ADJ > aktualan/ADJ
zdenski/ADJ > danski/ADJ
zdeti/VERB > činiti/VERB (0.74)
zdeti/VERB > doimati/VERB (0.26)
zditi/VERB > dati/VERB
zdrav/ADJ > zdrav/ADJ
zdravilo/NOUN > lijek/NOUN
zdravilstvo/NOUN > zdravstvo/NOUN
zdravje/NOUN > zdravlje/NOUN (0.75)
zdravje/NOUN > zdravstvo/NOUN (0.25)
zdravljenje/NOUN > liječenje/NOUN
zdravnik/NOUN > liječnik/NOUN
zdravo/ADV > zdravo/ADV
zdravstven/ADJ > zdravstven/ADJ
zdravstvo/NOUN > zdravstvo/NOUN
zdrobiti/VERB > drobiti/VERB
združba/NOUN > družba/NOUN (0.68)
združba/NOUN > banda/NOUN (0.32)
združen/ADJ > ujedinjen/ADJ (0.65)
združen/ADJ > sjedinjen/ADJ (0.35)
združenje/NOUN > udruženje/NOUN (0.75)
združenje/NOUN > druženje/NOUN (0.25)
združevati/VERB > kombinirati/VERB (0.49)
združevati/VERB > udruživati/VERB (0.4)
združevati/VERB > osigurati/VERB (0.11)
združiti/VERB > udružiti/VERB (0.58)
združiti/VERB > družiti/VERB (0.3)
združiti/VERB > kombinirati/VERB (0.12)
zdržati/VERB > držati/VERB
zelen/ADJ > zelen/ADJ
zeleno/ADV > zeleno/ADV
zelje/NOUN > zelje/NOUN
zelo/ADV > vrlo/ADV
zemeljski/ADJ > zemaljski/ADJ
zemlja/NOUN > zemlja/NOUN
zemljepisen/ADJ > zemljopisan/ADJ
zemljevid/NOUN > karta/NOUN (0.82)
zemljevid/NOUN > zemljovid/NOUN (0.18)
zemljišče/NOUN > zemljište/NOUN
zemljovid/NOUN > zemljovid/NOUN
zganjati/VERB > proganjati/VERB (0.53)
zganjati/VERB > sanjati/VERB (0.47)
zginiti/VERB > ginuti/VERB
zglasiti/VERB > glasiti/VERB (0.62)
zglasiti/VERB > proglasiti/VERB (0.38)
zgled/NOUN > izgled/NOUN
zgledati/VERB > gledati/VERB (0.81)
zgledati/VERB > izgledati/VERB (0.19)
zgleden/ADJ > izgledan/ADJ
zgledovati/VERB > pogledavati/VERB
zgodba/NOUN > priča/NOUN (0.68)
zgodba/NOUN > zgoda/NOUN (0.17)
zgodba/NOUN > senzacija/NOUN (0.15)
zgoden/ADJ > zgodan/ADJ
zgoditi/VERB > dogoditi/VERB
zgodovina/NOUN > povijest/NOUN
zgodovinopisja/NOUN > historiografija/NOUN
zgodovinski/ADJ > povijesni/ADJ
zgoraj/ADV > gore/ADV
zgornji/ADJ > gornji/ADJ
zgovoren/ADJ > govoran/ADJ
zgrabiti/VERB > zgrabiti/VERB (0.81)
zgrabiti/VERB > grabiti/VERB (0.19)
zgradba/NOUN > zgrada/NOUN
zgraditi/VERB > izgraditi/VERB
zgrajen/ADJ > izgrađen/ADJ (0.64)
zgrajen/ADJ > izgraditi/ADJ (0.36)
zgrešen/ADJ > neprecizan/ADJ
zgrešiti/VERB > zgriješiti/VERB (0.51)
zgrešiti/VERB > griješiti/VERB (0.34)
zgrešiti/VERB > propustiti/VERB (0.14)
zgroziti/VERB > zgroziti/VERB
zgruditi/VERB > srušiti/VERB
zgubiti/VERB > gubiti/VERB (0.58)
zgubiti/VERB > izgubiti/VERB (0.42)
zid/NOUN > zid/NOUN
zidec/NOUN > zid/NOUN
zima/NOUN > zima/NOUN
zimski/ADJ > zimski/ADJ
zinka/NOUN > zinka/NOUN
zjutraj/ADV > ujutro/ADV
zl/ADJ > zli/ADJ
zlagan/ADJ > lagan/ADJ
zlaganje/NOUN > slaganje/NOUN (0.37)
zlaganje/NOUN > ulaganje/NOUN (0.32)
zlaganje/NOUN > polaganje/NOUN (0.31)
zlagati/VERB > slagati/VERB (0.37)
zlagati/VERB > lagati/VERB (0.33)
zlagati/VERB > ulagati/VERB (0.3)
zlahka/ADV > lako/ADV
zlasti/PART > posebice/ADV (0.54)
zlasti/PART > osobito/ADV (0.46)
zlat/ADJ > zlatan/ADJ
zlato/NOUN > zlato/NOUN
zlepiti/VERB > lijepiti/VERB
zleteti/VERB > ubaciti/VERB (0.36)
zleteti/VERB > letjeti/VERB (0.35)
zleteti/VERB > sletjeti/VERB (0.29)
zli/ADJ > zli/ADJ
zlitina/NOUN > legura/NOUN
zljubiti/VERB > ljubiti/VERB
zlo/NOUN > zlo/NOUN
zloben/ADJ > zloban/ADJ
zlobno/ADV > zlobno/ADV
zloglasen/ADJ > zloglasan/ADJ
zlomljen/ADJ > slomljen/ADJ (0.53)
zlomljen/ADJ > jedini/ADJ (0.47)
zloraba/NOUN > zlouporaba/NOUN (0.71)
zloraba/NOUN > zlostavljanje/NOUN (0.29)
zlorabiti/VERB > zlostavljati/VERB
zlorabljanje/NOUN > zlostavljanje/NOUN
zlorabljati/VERB > zlostavljati/VERB
zločin/NOUN > zločin/NOUN
zločinec/NOUN > zločinac/NOUN
zmaga/NOUN > pobjeda/NOUN
zmagati/VERB > pobijediti/VERB
zmagovalec/NOUN > pobjednik/NOUN
zmagovalen/ADJ > pobjednički/ADJ
zmaj/NOUN > zmaj/NOUN
zmanjkati/VERB > ponestati/VERB
zmanjkovati/VERB > ponestajati/VERB
zmanjšan/ADJ > smanjiti/ADJ
zmanjšanje/NOUN > smanjenje/NOUN (0.75)
zmanjšanje/NOUN > smanjivanje/NOUN (0.25)
zmanjšati/VERB > smanjiti/VERB
zmanjševanje/NOUN > smanjivanje/NOUN
zmanjševati/VERB > smanjivati/VERB
zmeden/ADJ > dovesti/ADJ
zmeniti/VERB > smijeniti/VERB
zmeren/ADJ > umjeren/ADJ
zmerno/ADV > umjereno/ADV
zmesti/VERB > umjeti/VERB
zmešati/VERB > umiješati/VERB
zmogljivost/NOUN > učinkovitost/NOUN
zmotiti/VERB > zajamčiti/VERB
zmočiti/VERB > očiti/VERB
zmrcvariti/VERB > mrcvariti/VERB (0.64)
zmrcvariti/VERB > usmrtiti/VERB (0.36)
znajti/VERB > zapasti/VERB (0.63)
znajti/VERB > nalaziti/VERB (0.37)
znak/NOUN > znak/NOUN
znamenitost/NOUN > znamenitost/NOUN
znamka/NOUN > marka/NOUN
znan/ADJ > poznat/ADJ
znanec/NOUN > znanac/NOUN
znanilec/NOUN > znalac/NOUN
znanje/NOUN > znanje/NOUN (0.72)
znanje/NOUN > vještina/NOUN (0.28)
znanost/NOUN > znanost/NOUN
znanstven/ADJ > znanstven/ADJ
znanstvenik/NOUN > znanstvenik/NOUN
znanstveno/ADV > znanstveno/ADV
znaten/ADJ > znatan/ADJ (0.69)
znaten/ADJ > značajan/ADJ (0.31)
znati/VERB > znati/VERB
znatno/ADV > znatno/ADV
značaj/NOUN > značaj/NOUN
značilen/ADJ > zajednički/ADJ (0.46)
značilen/ADJ > tipičan/ADJ (0.43)
značilen/ADJ > klasičan/ADJ (0.12)
značilnost/NOUN > značajka/NOUN
znesek/NOUN > iznos/NOUN
znižanje/NOUN > snižavanje/NOUN
znižati/VERB > snižavati/VERB
zniževanje/NOUN > snižavanje/NOUN
zniževati/VERB > snižavati/VERB
znojenje/NOUN > znojenje/NOUN
znosen/ADJ > nosan/ADJ
znotraj/ADP > unutar/ADP
znova/ADV > ponovno/ADV (0.54)
znova/ADV > ponovo/ADV (0.46)
zob/NOUN > zub/NOUN
zobati/VERB > obati/VERB
zoološki/ADJ > zoološki/ADJ
zoper/ADP > protiv/ADP
zopet/ADV > opet/ADV
zora/NOUN > zor/NOUN
zoran/ADJ > zoran/ADJ
zrak/NOUN > zrak/NOUN
zrasti/VERB > rasti/VERB
zravnati/VERB > ravnati/VERB
zračen/ADJ > zračan/ADJ
zračenje/NOUN > zračenje/NOUN
zrcaliti/VERB > zrcaliti/VERB
zrcaljenje/NOUN > zrcaljenje/NOUN
zrcalo/NOUN > zrcalo/NOUN
zrel/ADJ > zrel/ADJ
zrelost/NOUN > zrelost/NOUN
zrinski/ADJ > zrinski/ADJ
zrnce/NOUN > zrnce/NOUN
zrnje/NOUN > zrnje/NOUN
zrno/NOUN > zrno/NOUN
zrušenje/NOUN > rušenje/NOUN
zrušiti/VERB > rušiti/VERB (0.83)
zrušiti/VERB > prepustiti/VERB (0.17)
zs/NOUN > s/NOUN
zunaj/ADP > izvan/ADP
zunajsoden/ADJ > izvansudski/ADJ
zunanji/ADJ > vanjski/ADJ
zvabiti/VERB > zvati/VERB
zvest/ADJ > uvesti/ADJ
zvesti/VERB > uvesti/VERB
zvestoba/NOUN > guba/NOUN (0.52)
zvestoba/NOUN > odanost/NOUN (0.48)
zveza/NOUN > savez/NOUN (0.6)
zveza/NOUN > federacija/NOUN (0.21)
zveza/NOUN > udruženje/NOUN (0.18)
zvezan/ADJ > vezan/ADJ
zvezati/VERB > vezati/VERB
zvezda/NOUN > zvijezda/NOUN
zvezdica/NOUN > zvijezda/NOUN
zvezdnik/NOUN > zvijezda/NOUN
zvezen/ADJ > savezan/ADJ
zvečer/ADV > uvečer/ADV (0.7)
zvečer/ADV > navečer/ADV (0.3)
zvijanje/NOUN > zvanje/NOUN
zvijati/VERB > uvijati/VERB (0.59)
zvijati/VERB > zvati/VERB (0.41)
zviti/VERB > zvati/VERB (0.71)
zviti/VERB > uviti/VERB (0.29)
zvišanje/NOUN > zvanje/NOUN
zvišati/VERB > uviti/VERB
zviševanje/NOUN > iskorištavanje/NOUN
zviševati/VERB > zvati/VERB
zvok/NOUN > zvuk/NOUN
zvon/NOUN > zvon/NOUN
zvonec/NOUN > zvonce/NOUN
zvoniti/VERB > zvoniti/VERB
zvočen/ADJ > zvučan/ADJ
zvočnik/NOUN > zvučnik/NOUN
zvočno/ADV > zvučno/ADV
zvrniti/VERB > vratiti/VERB
zvrst/NOUN > vrst/NOUN
zvrstiti/VERB > uvrstiti/VERB
Čil/PROPN > Čile/PROPN
čaj/NOUN > čaj/NOUN
čajanka/NOUN > čajanka/NOUN
čakalnica/NOUN > čekaonica/NOUN
čakanje/NOUN > čekanje/NOUN
čakati/VERB > čekati/VERB
čar/NOUN > čar/NOUN
čaroben/ADJ > čaroban/ADJ
čarobno/ADV > čarobno/ADV
čarovnica/NOUN > vještica/NOUN
čarovniški/ADJ > čarobnjački/ADJ
čas/NOUN > vrijeme/NOUN
časnik/NOUN > novine/NOUN (0.51)
časnik/NOUN > list/NOUN (0.26)
časnik/NOUN > časnik/NOUN (0.24)
časopis/NOUN > novine/NOUN (0.67)
časopis/NOUN > časopis/NOUN (0.33)
časopisje/NOUN > časopis/NOUN
časoven/ADJ > vremenski/ADJ
čast/NOUN > počast/NOUN (0.81)
čast/NOUN > čast/NOUN (0.19)
častit/ADJ > velečasni/ADJ
častiti/VERB > počastiti/VERB
častitljiv/ADJ > velečasni/ADJ
častnik/NOUN > časnik/NOUN
čaša/NOUN > čaša/NOUN
če/SCONJ > ako/SCONJ
čelada/NOUN > kaciga/NOUN
čeljust/NOUN > čeljust/NOUN
čelo/NOUN > čelo/NOUN
čenč/NOUN > tračev/NOUN
čeprav/SCONJ > iako/SCONJ
čer/NOUN > čar/NOUN
čest/ADJ > čest/ADJ (0.56)
čest/ADJ > šesti/ADJ (0.44)
čestitati/VERB > čestitati/VERB
čestitek/NOUN > čast/NOUN
čestitka/NOUN > čestitka/NOUN
često/ADV > često/ADV
četa/NOUN > trupa/NOUN
četnik/NOUN > četnik/NOUN
četniški/ADJ > četnički/ADJ
četrt/NOUN > četvrt/NOUN
četrtek/NOUN > četvrtak/NOUN
četrtfinale/NOUN > četvrtfinale/NOUN
četrti/ADJ > četvrti/ADJ
četrtina/NOUN > četvrtina/NOUN
četverica/NOUN > četverac/NOUN
četvorka/NOUN > četvorica/NOUN (0.63)
četvorka/NOUN > četvorka/NOUN (0.37)
čevelj/NOUN > stopa/NOUN (0.71)
čevelj/NOUN > čizam/NOUN (0.29)
čez/ADP > preko/ADP
čezmejen/ADJ > prekogranični/ADJ (0.5)
čezmejen/ADJ > prekograničan/ADJ (0.5)
češ/PART > češ/PART
češki/ADJ > češki/ADJ
češnjev/ADJ > trešnjin/ADJ
čigar/DET > čiji/DET
čilenski/ADJ > čileanski/ADJ
čim/ADV > čim/ADV
čip/NOUN > čip/NOUN
čips/NOUN > čips/NOUN
čir/NOUN > čir/NOUN
čist/ADJ > čist/ADJ
čistiti/VERB > čistiti/VERB
čisto/ADV > čisto/ADV
čistoč/ADJ > čist/ADJ
čitalec/NOUN > čitalac/NOUN
član/NOUN > član/NOUN (0.76)
član/NOUN > zastupnik/NOUN (0.24)
članarina/NOUN > članarina/NOUN
članek/NOUN > članak/NOUN
članica/NOUN > članica/NOUN
članstvo/NOUN > članstvo/NOUN
člen/NOUN > članak/NOUN
človek/NOUN > čovjek/NOUN
človekov/ADJ > čovjekov/ADJ
človečnost/NOUN > čovječnost/NOUN
človeški/ADJ > ljudski/ADJ
čokolada/NOUN > čokolada/NOUN
čokoladen/ADJ > čokoladni/ADJ
čoln/NOUN > brod/NOUN
čolnarjenje/NOUN > plovljenje/NOUN (0.71)
čolnarjenje/NOUN > plovidba/NOUN (0.29)
čren/ADJ > crn/ADJ
črevesje/NOUN > crijevo/NOUN
črka/NOUN > slovo/NOUN (0.75)
črka/NOUN > sl/NOUN (0.25)
črkovati/VERB > skovati/VERB (0.8)
črkovati/VERB > pisati/VERB (0.2)
črn/ADJ > crn/ADJ
črnjanski/ADJ > trnjanski/ADJ
črnski/ADJ > crn/ADJ
črta/NOUN > postrojba/NOUN
črtati/VERB > stati/VERB
čudaški/ADJ > čudnovat/ADJ
čuden/ADJ > čudan/ADJ
čudesa/NOUN > čudesa/NOUN
čudež/NOUN > čudo/NOUN
čudežen/ADJ > čudan/ADJ
čudežno/ADV > čudno/ADV
čuditi/VERB > čuditi/VERB
čudno/ADV > čudno/ADV
čudo/NOUN > čudo/NOUN
čustven/ADJ > emocionalan/ADJ
čustveno/ADV > emotivno/ADV
čustvo/NOUN > emocija/NOUN
čuti/VERB > čuti/VERB
čutiti/VERB > osjećati/VERB (0.43)
čutiti/VERB > osjetiti/VERB (0.35)
čutiti/VERB > činiti/VERB (0.22)
čuvati/VERB > čuvati/VERB
čvrst/ADJ > čvrst/ADJ
čvrsto/ADV > čvrsto/ADV
đ/ADP > đ/ADP
Škotsko/PROPN > Škotska/PROPN
Španec/PROPN > Španjolac/PROPN
šah/NOUN > šah/NOUN
šahist/NOUN > šah/NOUN
šahovnica/NOUN > šahovnica/NOUN
šahovski/ADJ > šahovski/ADJ
šala/NOUN > šala/NOUN
šaliti/VERB > šaliti/VERB (0.81)
šaliti/VERB > našaliti/VERB (0.19)
šampanjec/NOUN > šampanjac/NOUN
šampon/NOUN > šampon/NOUN
šarm/NOUN > šarm/NOUN
šarmanten/ADJ > šarmantan/ADJ
še/PART > još/ADV
šef/NOUN > šef/NOUN
šele/PART > tek/PART
šentjurski/ADJ > turski/ADJ
šeriatski/ADJ > šerijatski/ADJ
šest/NUM > šest/NUM
šesti/ADJ > šesti/ADJ
šestnajsti/ADJ > šesnaesti/ADJ
šibki/ADJ > slab/ADJ
šifra/NOUN > šifra/NOUN
šifriran/ADJ > šifrirati/ADJ
šir/ADJ > najšiar/ADJ
širina/NOUN > širina/NOUN
širiti/VERB > širiti/VERB
širjenje/NOUN > širenje/NOUN
širok/ADJ > širok/ADJ
široko/ADV > široko/ADV
šiv/ADJ > siv/ADJ
škamp/NOUN > škamp/NOUN
škandal/NOUN > skandal/NOUN
škoda/NOUN > šteta/NOUN
škoditi/VERB > škoditi/VERB
škodljiv/ADJ > štetan/ADJ
škodljivec/NOUN > štetočina/NOUN
škodovati/VERB > štetiti/VERB
škofija/NOUN > dijeceza/NOUN (0.66)
škofija/NOUN > dijecez/NOUN (0.34)
školjka/NOUN > školjka/NOUN
škorpijon/NOUN > škorpion/NOUN
škotski/ADJ > škotski/ADJ
škropiti/VERB > skupiti/VERB
škropljenje/NOUN > skupljanje/NOUN (0.59)
škropljenje/NOUN > raspršivanje/NOUN (0.41)
šminka/NOUN > šminka/NOUN
šofer/NOUN > šofer/NOUN
šok/NOUN > šok/NOUN
šokanten/ADJ > šokantan/ADJ
šokirati/VERB > šokirati/VERB
šola/NOUN > škola/NOUN
šolski/ADJ > školski/ADJ
šolstvo/NOUN > školstvo/NOUN
šotor/NOUN > šator/NOUN
šov/NOUN > šav/NOUN
španski/ADJ > španjolski/ADJ
špekulacija/NOUN > spekulacija/NOUN (0.65)
špekulacija/NOUN > špekulacija/NOUN (0.35)
špekulirati/VERB > spekulirati/VERB (0.61)
špekulirati/VERB > špekulirati/VERB (0.39)
špijon/NOUN > špijun/NOUN
šport/NOUN > sport/NOUN
športen/ADJ > sportski/ADJ
športnik/NOUN > sportaš/NOUN
štadion/NOUN > stadion/NOUN
štanjelo/NOUN > stanje/NOUN
štart/NOUN > start/NOUN
šteti/VERB > smatrati/VERB
štetje/NOUN > mjerenje/NOUN
številen/ADJ > mnogi/ADJ (0.74)
številen/ADJ > brojan/ADJ (0.26)
številka/NOUN > broj/NOUN
število/NOUN > broj/NOUN
številski/ADJ > stilski/ADJ
številčen/ADJ > mnogobrojan/ADJ
števka/NOUN > stavka/NOUN (0.74)
števka/NOUN > znamenka/NOUN (0.26)
štipendija/NOUN > stipendija/NOUN
štiridneven/ADJ > četverodnevni/ADJ
štirikolesen/ADJ > međuosovinski/ADJ
štirinajst/NUM > četrnaest/NUM
štiritedenski/ADJ > četverodnevni/ADJ
štirje/NUM > četiri/NUM
štopati/VERB > stupati/VERB
štorast/NOUN > strast/NOUN
štrajkati/VERB > stajati/VERB
štruca/NOUN > štruca/NOUN
študent/NOUN > student/NOUN
študentka/NOUN > studentica/NOUN
študentski/ADJ > studentski/ADJ
študij/NOUN > studij/NOUN
študija/NOUN > studija/NOUN (0.76)
študija/NOUN > studio/NOUN (0.24)
študijski/ADJ > studijski/ADJ
študirati/VERB > studirati/VERB
šumeti/VERB > umjeti/VERB
šunka/NOUN > šunka/NOUN
švedski/ADJ > švedski/ADJ
švicarski/ADJ > švicarski/ADJ
ščinkavec/NOUN > zeba/NOUN
ščit/NOUN > štit/NOUN
ščititi/VERB > štititi/VERB
žal/ADV > nažalost/ADV
žaliti/VERB > žaliti/VERB
žalost/NOUN > žalost/NOUN
žalosten/ADJ > žalostan/ADJ
žalostno/ADV > žalosno/ADV
žanr/NOUN > žanr/NOUN (0.78)
žanr/NOUN > žar/NOUN (0.22)
žar/NOUN > žar/NOUN
žara/NOUN > žar/NOUN
žarek/NOUN > žar/NOUN
žargon/NOUN > žargon/NOUN
žarišče/NOUN > žarište/NOUN
žarnica/NOUN > žarulja/NOUN
ždenje/NOUN > žanje/NOUN
že/PART > već/ADV
žele/NOUN > žele/NOUN
želen/ADJ > željen/ADJ (0.62)
želen/ADJ > željean/ADJ (0.21)
želen/ADJ > željeti/ADJ (0.17)
želeti/VERB > željeti/VERB
železen/ADJ > željezan/ADJ
železnica/NOUN > željeznica/NOUN
železniški/ADJ > željeznički/ADJ
želja/NOUN > želja/NOUN
željen/ADJ > željen/ADJ (0.79)
željen/ADJ > željan/ADJ (0.21)
željno/ADV > željno/ADV
želodec/NOUN > želudac/NOUN
želva/NOUN > želva/NOUN (0.81)
želva/NOUN > kornjač/NOUN (0.19)
žena/NOUN > žena/NOUN (0.66)
žena/NOUN > supruga/NOUN (0.34)
ženevski/ADJ > ženevski/ADJ (0.74)
ženevski/ADJ > ženski/ADJ (0.26)
ženska/NOUN > žena/NOUN
ženski/ADJ > ženski/ADJ
žep/NOUN > džep/NOUN (0.76)
žep/NOUN > novčanica/NOUN (0.24)
žetev/NOUN > žetva/NOUN
židovski/ADJ > židovski/ADJ
žila/NOUN > žila/NOUN (0.54)
žila/NOUN > cjevčica/NOUN (0.46)
žilav/ADJ > žilav/ADJ
žiraf/NOUN > žiraf/NOUN
žiro/NOUN > žiro/NOUN
žitarica/NOUN > žitarica/NOUN
žito/NOUN > žito/NOUN
živ/ADJ > živ/ADJ
živahen/ADJ > živahan/ADJ (0.8)
živahen/ADJ > užurban/ADJ (0.2)
živahnost/NOUN > živahnost/NOUN
žival/NOUN > životinja/NOUN
živalca/NOUN > živa/NOUN
živalski/ADJ > životinjski/ADJ (0.62)
živalski/ADJ > divlji/ADJ (0.38)
živalstvo/NOUN > životinja/NOUN
živec/NOUN > živac/NOUN
živeti/VERB > živjeti/VERB
življene/NOUN > življenje/NOUN
življenje/NOUN > život/NOUN
življenjski/ADJ > životan/ADJ
živo/ADV > živo/ADV
životec/NOUN > život/NOUN
živčen/ADJ > živčan/ADJ
živžav/NOUN > živa/NOUN
žičen/ADJ > žičan/ADJ
žlica/NOUN > žlica/NOUN
žlički/ADJ > lički/ADJ
žoga/NOUN > lopta/NOUN
žogica/NOUN > fourballs/NOUN (0.47)
žogica/NOUN > loptica/NOUN (0.27)
žogica/NOUN > par/NOUN (0.26)
žolčevod/NOUN > vod/NOUN
žrtev/NOUN > žrtva/NOUN
žrtvovan/ADJ > žrtvovati/ADJ
žrtvovanje/NOUN > žrtvovanje/NOUN
žrtvovati/VERB > žrtvovati/VERB
žuliti/VERB > žuljati/VERB
župan/NOUN > župan/NOUN
županja/NOUN > gradonačelnica/NOUN (0.4)
županja/NOUN > župan/NOUN (0.32)
županja/NOUN > župa/NOUN (0.27)
župljan/NOUN > župljanin/NOUN
župnija/NOUN > sakristija/NOUN (0.59)
župnija/NOUN > župa/NOUN (0.41)
župnik/NOUN > župnik/NOUN
žuželka/NOUN > insekt/NOUN
žvepel/NOUN > sumpor/NOUN
žvižganje/NOUN > negodovanje/NOUN
jen/ADJ > ići/ADJ
vstopen/ADJ > ući/ADJ
storjen/ADJ > učiniti/ADJ
pričakovan/ADJ > očekivati/ADJ
poudarjen/ADJ > istaknuti/ADJ
vrnjen/ADJ > vratiti/ADJ
vzet/ADJ > uzeti/ADJ
sprožen/ADJ > pokrenuti/ADJ
zagotovljen/ADJ > osigurati/ADJ
čuten/ADJ > osjećati/ADJ
izvajan/ADJ > provoditi/ADJ
obiskan/ADJ > posjetiti/ADJ
dosežen/ADJ > postići/ADJ
znižan/ADJ > smanjiti/ADJ
pritegnjen/ADJ > privući/ADJ
napovedan/ADJ > najaviti/ADJ
povzročen/ADJ > uzrokovati/ADJ
skrben/ADJ > brinuti/ADJ
prejet/ADJ > primiti/ADJ
izkoriščen/ADJ > iskoristiti/ADJ
zapuščen/ADJ > napustiti/ADJ
zavrnjen/ADJ > odbiti/ADJ
prosen/ADJ > moliti/ADJ
vlečen/ADJ > vući/ADJ
pridobljen/ADJ > steći/ADJ
izveden/ADJ > saznati/ADJ
posnet/ADJ > snimiti/ADJ
opazen/ADJ > primijetiti/ADJ
izdelan/ADJ > izraditi/ADJ
odpovedan/ADJ > otkazati/ADJ
obsojen/ADJ > osuditi/ADJ
zdravljen/ADJ > liječiti/ADJ
ohranjen/ADJ > zadržati/ADJ
obveščen/ADJ > obavijestiti/ADJ
prebran/ADJ > pročitati/ADJ
povedan/ADJ > reći/ADJ
vprašan/ADJ > pitati/ADJ
iskan/ADJ > tražiti/ADJ
pusten/ADJ > ostaviti/ADJ
obljubljen/ADJ > obećati/ADJ
rasen/ADJ > rasti/ADJ
uporabljan/ADJ > koristiti/ADJ
opravljen/ADJ > obaviti/ADJ
analiziran/ADJ > analizirati/ADJ
boren/ADJ > boriti/ADJ
cenjen/ADJ > cijeniti/ADJ
delen/ADJ > dijeliti/ADJ
dobljen/ADJ > dobiti/ADJ
dojet/ADJ > dojti/ADJ
dopolnjen/ADJ > dopuniti/ADJ
dopusten/ADJ > dopuštati/ADJ
dostaven/ADJ > dostaviti/ADJ
grajen/ADJ > graditi/ADJ
izglasovan/ADJ > izglasavati/ADJ
izključen/ADJ > isključiti/ADJ
izkoriščan/ADJ > iskorištavati/ADJ
izkušen/ADJ > iskusiti/ADJ
izločen/ADJ > izbaciti/ADJ
izpostavljen/ADJ > ispostaviti/ADJ
izpraznjen/ADJ > isprazniti/ADJ
izpuščen/ADJ > ispustiti/ADJ
izrečen/ADJ > izreći/ADJ
izrinjen/ADJ > izbaciti/ADJ
izsiljen/ADJ > prisiliti/ADJ
iztegnjen/ADJ > potegnuti/ADJ
iztisnjen/ADJ > istiskivati/ADJ
izumljen/ADJ > izumiti/ADJ
izurjen/ADJ > svladati/ADJ
izučen/ADJ > poučiti/ADJ
konstruiran/ADJ > konstruirati/ADJ
kraten/ADJ > kratiti/ADJ
krit/ADJ > kriti/ADJ
krmen/ADJ > kriti/ADJ
krsten/ADJ > krstiti/ADJ
kršen/ADJ > kršiti/ADJ
kupljen/ADJ > kupiti/ADJ
lesen/ADJ > ljeti/ADJ
leten/ADJ > letjeti/ADJ
ljubljen/ADJ > ljubiti/ADJ
ločen/ADJ > osigurati/ADJ
nabaven/ADJ > nabaviti/ADJ
nakazan/ADJ > kazati/ADJ
nakopičen/ADJ > nakupiti/ADJ
namazan/ADJ > mazati/ADJ
nameravan/ADJ > namjeravati/ADJ
nameščen/ADJ > namjestiti/ADJ
namočen/ADJ > očiti/ADJ
napolnjen/ADJ > napuniti/ADJ
nariban/ADJ > ribati/ADJ
naročen/ADJ > naručiti/ADJ
naseljen/ADJ > seliti/ADJ
nasmejan/ADJ > smjeti/ADJ
nastavljen/ADJ > nastaviti/ADJ
obarvan/ADJ > obarati/ADJ
obešen/ADJ > objesiti/ADJ
oblačen/ADJ > oblačiti/ADJ
obnovljen/ADJ > obnoviti/ADJ
obogaten/ADJ > obogatiti/ADJ
obravnavan/ADJ > smatrati/ADJ
oddan/ADJ > udati/ADJ
odkupen/ADJ > okupiti/ADJ
odložen/ADJ > odgoditi/ADJ
odmaknjen/ADJ > odmaknuti/ADJ
odpet/ADJ > otpjevati/ADJ
odpravljen/ADJ > okončati/ADJ
odrezan/ADJ > opadati/ADJ
odstopen/ADJ > odstupiti/ADJ
odvzet/ADJ > uzeti/ADJ
ogret/ADJ > grijati/ADJ
ohlajen/ADJ > ohladiti/ADJ
okrasen/ADJ > ukrasiti/ADJ
okrepljen/ADJ > ojačati/ADJ
okusen/ADJ > okušati/ADJ
omogočen/ADJ > omogućiti/ADJ
onemogočen/ADJ > onemogućiti/ADJ
opran/ADJ > obati/ADJ
opredeljen/ADJ > opredijeliti/ADJ
opustošen/ADJ > devastirati/ADJ
ovaden/ADJ > vaditi/ADJ
ozdravljen/ADJ > ozdraviti/ADJ
očiščen/ADJ > očistiti/ADJ
pečen/ADJ > peći/ADJ
podarjen/ADJ > dati/ADJ
podan/ADJ > dodati/ADJ
podrejen/ADJ > podrediti/ADJ
podrt/ADJ > prestići/ADJ
podtaknjen/ADJ > potaknuti/ADJ
podvojen/ADJ > udvostručiti/ADJ
poenostavljen/ADJ > pojednostaviti/ADJ
pojaven/ADJ > pojaviti/ADJ
polnjen/ADJ > puniti/ADJ
pomaknjen/ADJ > pomaknuti/ADJ
pomešan/ADJ > pomiješati/ADJ
ponarejen/ADJ > narediti/ADJ
ponesrečen/ADJ > stradati/ADJ
poplačan/ADJ > plaćati/ADJ
popravljen/ADJ > popraviti/ADJ
poravnan/ADJ > poravnati/ADJ
poražen/ADJ > poraziti/ADJ
poskočen/ADJ > skočiti/ADJ
pospremljen/ADJ > uslijediti/ADJ
posredovan/ADJ > posredovati/ADJ
potegnjen/ADJ > potegnuti/ADJ
potisnjen/ADJ > potiskivati/ADJ
povrnjen/ADJ > povratiti/ADJ
povzdignjen/ADJ > podignuti/ADJ
predpostavljen/ADJ > pretpostaviti/ADJ
preganjan/ADJ > proganjati/ADJ
pregnan/ADJ > prognati/ADJ
pregovoren/ADJ > progovoriti/ADJ
preiskovan/ADJ > istraživati/ADJ
premaknjen/ADJ > maknuti/ADJ
premazan/ADJ > mazati/ADJ
prenovljen/ADJ > osvježiti/ADJ
prepuščen/ADJ > propustiti/ADJ
preračunan/ADJ > preračunati/ADJ
preseljen/ADJ > preseliti/ADJ
presenečen/ADJ > iznenaditi/ADJ
prestaven/ADJ > krenuti/ADJ
prestrašen/ADJ > prestrašiti/ADJ
prečen/ADJ > prijetiti/ADJ
preveden/ADJ > prevesti/ADJ
preziran/ADJ > prezirati/ADJ
preživet/ADJ > preživjeti/ADJ
pridružen/ADJ > pridružiti/ADJ
pridržan/ADJ > pridržavati/ADJ
prihranjen/ADJ > uštedjeti/ADJ
prikupen/ADJ > prikupiti/ADJ
priporočen/ADJ > poručiti/ADJ
prirejen/ADJ > prirediti/ADJ
pritrjen/ADJ > potvrditi/ADJ
proučevan/ADJ > proučavati/ADJ
rabljen/ADJ > rabiti/ADJ
razpisan/ADJ > raspisati/ADJ
razporejen/ADJ > rasporediti/ADJ
razpuščen/ADJ > propustiti/ADJ
razrešen/ADJ > razriješiti/ADJ
razrit/ADJ > rasti/ADJ
raztopljen/ADJ > rastopiti/ADJ
razširjen/ADJ > proširiti/ADJ
rešen/ADJ > riješiti/ADJ
rojen/ADJ > roditi/ADJ
sestavljen/ADJ > sastaviti/ADJ
seznanjen/ADJ > znati/ADJ
sklonjen/ADJ > skloniti/ADJ
slišen/ADJ > slušati/ADJ
soočen/ADJ > suočiti/ADJ
sposojen/ADJ > posuditi/ADJ
sprijaznjen/ADJ > prijati/ADJ
sproščen/ADJ > opustiti/ADJ
spuščen/ADJ > spustiti/ADJ
stegnjen/ADJ > stegnuti/ADJ
stisnjen/ADJ > prikliještiti/ADJ
stopnjevan/ADJ > povećavati/ADJ
stražen/ADJ > tražiti/ADJ
strjen/ADJ > tvrditi/ADJ
tečen/ADJ > teći/ADJ
tožen/ADJ > tužiti/ADJ
tržen/ADJ > činiti/ADJ
tvoren/ADJ > stvoriti/ADJ
ubran/ADJ > krenuti/ADJ
ukinjen/ADJ > ukinuti/ADJ
ukraden/ADJ > ukrasti/ADJ
ulovljen/ADJ > uloviti/ADJ
umaknjen/ADJ > odustati/ADJ
umirjen/ADJ > umiriti/ADJ
upoštevan/ADJ > puštati/ADJ
upravičen/ADJ > odgovarati/ADJ
uresničen/ADJ > razviti/ADJ
uskladiščen/ADJ > držati/ADJ
utrujen/ADJ > truditi/ADJ
učen/ADJ > učiti/ADJ
varovan/ADJ > varati/ADJ
vdan/ADJ > udati/ADJ
vklopljen/ADJ > uklopiti/ADJ
vnet/ADJ > unijeti/ADJ
vpisan/ADJ > upisati/ADJ
vročen/ADJ > uručiti/ADJ
vtipkan/ADJ > utipkati/ADJ
vzdrževan/ADJ > uzdržavati/ADJ
vzgojen/ADJ > odgojiti/ADJ
vznemirjen/ADJ > uznemiriti/ADJ
zadavljen/ADJ > zadavati/ADJ
zadet/ADJ > zabiti/ADJ
zadolžen/ADJ > zadužiti/ADJ
zagnan/ADJ > nagnati/ADJ
zakopan/ADJ > zakopati/ADJ
založen/ADJ > založiti/ADJ
zamaknjen/ADJ > maknuti/ADJ
zaostren/ADJ > zaoštriti/ADJ
zapečaten/ADJ > zapečatiti/ADJ
zaprisežen/ADJ > prisegnuti/ADJ
zaseden/ADJ > završiti/ADJ
zaspan/ADJ > zaspati/ADJ
zastavljen/ADJ > sastaviti/ADJ
zastopan/ADJ > zastupati/ADJ
zaupan/ADJ > vjerovati/ADJ
zavarovan/ADJ > osigurati/ADJ
zavit/ADJ > saviti/ADJ
začrtan/ADJ > zastati/ADJ
začuden/ADJ > začuditi/ADJ
zdrobljen/ADJ > drobiti/ADJ
zgrožen/ADJ > zgroziti/ADJ
zmoten/ADJ > zajamčiti/ADJ
zravnan/ADJ > ravnati/ADJ
zrcalen/ADJ > zrcaliti/ADJ
zvit/ADJ > zvati/ADJ
zvišan/ADJ > uviti/ADJ
časten/ADJ > počastiti/ADJ
širen/ADJ > širiti/ADJ
šokiran/ADJ > šokirati/ADJ
