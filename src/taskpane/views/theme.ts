import { type BrandVariants, createDarkTheme, createLightTheme, makeStyles, tokens } from "@fluentui/react-components";

/** Shades of the sheets' accent colour, which is number 80. */
const brand: BrandVariants = {
  10: "#01100D",
  20: "#031E19",
  30: "#052B24",
  40: "#07382F",
  50: "#09453B",
  60: "#0B5246",
  70: "#0D5E51",
  80: "#0F6B5C",
  90: "#2A8573",
  100: "#4DB39D",
  110: "#68C0AC",
  120: "#82CCBB",
  130: "#9BD7C9",
  140: "#B4E1D7",
  150: "#CCEBE4",
  160: "#E3F1EE",
};

export const themes = { light: createLightTheme(brand), dark: createDarkTheme(brand) };

export const FORCED_COLORS = "@media (forced-colors: active)";

export const useLayout = makeStyles({
  stack: { display: "flex", flexDirection: "column", rowGap: tokens.spacingVerticalM, minWidth: 0 },
  tight: { display: "flex", flexDirection: "column", rowGap: tokens.spacingVerticalXS, minWidth: 0 },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: tokens.spacingHorizontalS },
  spread: {
    display: "flex",
    flexWrap: "wrap",
    alignItems: "center",
    justifyContent: "space-between",
    gap: tokens.spacingHorizontalS,
  },
  card: {
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    border: `1px solid ${tokens.colorTransparentStroke}`,
  },
  heading: {
    margin: 0,
    fontSize: tokens.fontSizeBase400,
    lineHeight: tokens.lineHeightBase400,
    fontWeight: tokens.fontWeightSemibold,
  },
  text: { margin: 0 },
  quiet: {
    margin: 0,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    color: tokens.colorNeutralForeground2,
  },
  list: {
    margin: 0,
    padding: 0,
    listStyleType: "none",
    display: "flex",
    flexDirection: "column",
    rowGap: tokens.spacingVerticalXS,
  },
  unseen: {
    position: "absolute",
    width: "1px",
    height: "1px",
    overflow: "hidden",
    clipPath: "inset(50%)",
    whiteSpace: "nowrap",
  },
});
