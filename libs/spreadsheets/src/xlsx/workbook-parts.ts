import { escaped } from './xml.js';

export const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const schemas = 'http://schemas.openxmlformats.org';
export const mainNamespace = `${schemas}/spreadsheetml/2006/main`;
const relationTypes = `${schemas}/officeDocument/2006/relationships`;
const mediaTypes = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** Places in `cellXfs` below. */
export const styles = { number: 0, heading: 1, text: 2, date: 3, time: 4 };

const styleSheet = `<styleSheet xmlns="${mainNamespace}">
<numFmts count="2"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/><numFmt numFmtId="165" formatCode="yyyy\\-mm\\-dd\\ hh:mm"/></numFmts>
<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>
<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="5">${cellStyle(0)}${cellStyle(0, 1)}${cellStyle(49)}${cellStyle(164)}${cellStyle(165)}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

/** Text wraps, so that no limit is hidden behind the next cell. */
function cellStyle(format: number, font = 0): string {
  const alignment = `<alignment horizontal="left" vertical="top"${format === 49 ? ' wrapText="1"' : ''}/>`;
  return `<xf numFmtId="${format}" fontId="${font}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyAlignment="1">${alignment}</xf>`;
}

function relations(targets: Record<string, string>): string {
  const listed = Object.entries(targets).map(
    ([type, target], at) =>
      `<Relationship Id="rId${at + 1}" Type="${relationTypes}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${schemas}/package/2006/relationships">${listed.join('')}</Relationships>`;
}

/** The parts that are the same in every workbook of one sheet. */
export const fixedParts: Record<string, string> = {
  '[Content_Types].xml': `<Types xmlns="${schemas}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>
<Override PartName="/xl/workbook.xml" ContentType="${mediaTypes}.sheet.main+xml"/>
<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${mediaTypes}.worksheet+xml"/>
<Override PartName="/xl/styles.xml" ContentType="${mediaTypes}.styles+xml"/>
</Types>`,
  '_rels/.rels': relations({ officeDocument: 'xl/workbook.xml' }),
  'xl/_rels/workbook.xml.rels': relations({ worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml' }),
  'xl/styles.xml': styleSheet,
};

/** LibreOffice shows the filter buttons only if the range has this name too. */
export function workbookPart(sheetName: string, filtered: string): string {
  const name = escaped(sheetName.replace(/[\\/?*[\]:']/g, ' ').slice(0, 31));
  return `<workbook xmlns="${mainNamespace}" xmlns:r="${relationTypes}">
<bookViews><workbookView/></bookViews>
<sheets><sheet name="${name}" sheetId="1" r:id="rId1"/></sheets>
<definedNames><definedName name="_xlnm._FilterDatabase" localSheetId="0" hidden="1">'${name}'!${filtered.replace(/[A-Z]+|\d+/g, '$$$&')}</definedName></definedNames>
</workbook>`;
}
