// Each key of these terminfo entries, as `infocmp` gives it. \E is Esc.
const entries = {
  xterm: String.raw`
    Up=\EOA Down=\EOB Left=\EOD Right=\EOC Home=\EOH End=\EOF Insert=\E[2~ Delete=\E[3~
    PageUp=\E[5~ PageDown=\E[6~ Shift+Tab=\E[Z Backspace=^? Enter=\EOM F1=\EOP F2=\EOQ F3=\EOR
    F4=\EOS F5=\E[15~ F6=\E[17~ F7=\E[18~ F8=\E[19~ F9=\E[20~ F10=\E[21~ F11=\E[23~ F12=\E[24~
    F13=\E[1;2P F14=\E[1;2Q F15=\E[1;2R F16=\E[1;2S F17=\E[15;2~ F18=\E[17;2~ F19=\E[18;2~
    F20=\E[19;2~ F21=\E[20;2~ F22=\E[21;2~ F23=\E[23;2~ F24=\E[24;2~
  `,
  tmux: String.raw`
    Up=\EOA Down=\EOB Left=\EOD Right=\EOC Home=\E[1~ End=\E[4~ Insert=\E[2~ Delete=\E[3~
    PageUp=\E[5~ PageDown=\E[6~ Shift+Tab=\E[Z Backspace=^? F1=\EOP F2=\EOQ F3=\EOR F4=\EOS
    F5=\E[15~ F6=\E[17~ F7=\E[18~ F8=\E[19~ F9=\E[20~ F10=\E[21~ F11=\E[23~ F12=\E[24~
    F13=\E[1;2P F14=\E[1;2Q F15=\E[1;2R F16=\E[1;2S F17=\E[15;2~ F18=\E[17;2~ F19=\E[18;2~
    F20=\E[19;2~ F21=\E[20;2~ F22=\E[21;2~ F23=\E[23;2~ F24=\E[24;2~
  `,
  screen: String.raw`
    Up=\EOA Down=\EOB Left=\EOD Right=\EOC Home=\E[1~ End=\E[4~ Insert=\E[2~ Delete=\E[3~
    PageUp=\E[5~ PageDown=\E[6~ Shift+Tab=\E[Z Backspace=^? F1=\EOP F2=\EOQ F3=\EOR F4=\EOS
    F5=\E[15~ F6=\E[17~ F7=\E[18~ F8=\E[19~ F9=\E[20~ F10=\E[21~ F11=\E[23~ F12=\E[24~
  `,
  linux: String.raw`
    Up=\E[A Down=\E[B Left=\E[D Right=\E[C Home=\E[1~ End=\E[4~ Insert=\E[2~ Delete=\E[3~
    PageUp=\E[5~ PageDown=\E[6~ Shift+Tab=\E^I Backspace=^? F1=\E[[A F2=\E[[B F3=\E[[C F4=\E[[D
    F5=\E[[E F6=\E[17~ F7=\E[18~ F8=\E[19~ F9=\E[20~ F10=\E[21~ F11=\E[23~ F12=\E[24~
    F13=\E[25~ F14=\E[26~ F15=\E[28~ F16=\E[29~ F17=\E[31~ F18=\E[32~ F19=\E[33~ F20=\E[34~
  `,
  putty: String.raw`
    Up=\EOA Down=\EOB Left=\EOD Right=\EOC Home=\E[1~ End=\E[4~ Insert=\E[2~ Delete=\E[3~
    PageUp=\E[5~ PageDown=\E[6~ Shift+Tab=\E[Z Backspace=^? Enter=\EOM F1=\E[11~ F2=\E[12~
    F3=\E[13~ F4=\E[14~ F5=\E[15~ F6=\E[17~ F7=\E[18~ F8=\E[19~ F9=\E[20~ F10=\E[21~ F11=\E[23~
    F12=\E[24~ F13=\E[25~ F14=\E[26~ F15=\E[28~ F16=\E[29~ F17=\E[31~ F18=\E[32~ F19=\E[33~
    F20=\E[34~
  `,
  rxvt: String.raw`
    Up=\E[A Down=\E[B Left=\E[D Right=\E[C Home=\E[7~ End=\E[8~ Insert=\E[2~ Delete=\E[3~
    PageUp=\E[5~ PageDown=\E[6~ Shift+Tab=\E[Z Backspace=^? Enter=\EOM F1=\E[11~ F2=\E[12~
    F3=\E[13~ F4=\E[14~ F5=\E[15~ F6=\E[17~ F7=\E[18~ F8=\E[19~ F9=\E[20~ F10=\E[21~ F11=\E[23~
    F12=\E[24~ F13=\E[25~ F14=\E[26~ F15=\E[28~ F16=\E[29~ F17=\E[31~ F18=\E[32~ F19=\E[33~
    F20=\E[34~ F21=\E[23$ F22=\E[24$ F23=\E[11^ F24=\E[12^
  `,
  vt220: String.raw`
    Up=\E[A Down=\E[B Left=\E[D Right=\E[C Home=\E[1~ End=\E[4~ Insert=\E[2~ Delete=\E[3~
    PageUp=\E[5~ PageDown=\E[6~ Backspace=^H F1=\EOP F2=\EOQ F3=\EOR F4=\EOS F6=\E[17~
    F7=\E[18~ F8=\E[19~ F9=\E[20~ F10=\E[21~ F11=\E[23~ F12=\E[24~ F13=\E[25~ F14=\E[26~
    F15=\E[28~ F16=\E[29~ F17=\E[31~ F18=\E[32~ F19=\E[33~ F20=\E[34~
  `,
};

const bytesOf = (spelling) =>
  spelling.replace("\\E", "\x1b").replace("^?", "\x7f").replace("^H", "\b").replace("^I", "\t");

/** For each terminal, its keys as [name, bytes]. */
export const terminfo = Object.entries(entries).map(([terminal, text]) => ({
  terminal,
  keys: [...text.matchAll(/(\S+?)=(\S+)/g)].map(([, name, spelling]) => [name, bytesOf(spelling)]),
}));
