export { FunctionsView as Worksheet } from "../functions/FunctionsView.tsx";
