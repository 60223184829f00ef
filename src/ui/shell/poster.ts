// The title's picture, in the manner of a railway poster: a train crossing a viaduct at sunrise.

import { html, svg, type TemplateResult } from 'lit-html';

const DECK = 186;
const SPAN = 50;

function times(count: number, part: (index: number) => TemplateResult): TemplateResult[] {
  return Array.from({ length: count }, (_, index) => part(index));
}

function viaduct(): TemplateResult {
  const arches = Array.from(
    { length: 9 },
    (_, index) => `M${index * SPAN - 19} 280V${DECK + 29}a19 19 0 0 1 38 0V280z`,
  );
  return svg`
    <path class="ink" fill-rule="evenodd" d="M-25 ${DECK}H425V280H-25z${arches.join('')}" />
    <path class="gold" opacity=".5" d="M0 ${DECK + 4}H400v1H0z" />`;
}

function coach(x: number): TemplateResult {
  return svg`<g transform="translate(${x})">
    <rect class="red" y="-19" width="46" height="15" rx="1.5" />
    <path class="ink" d="M-1-18.5q0-3.5 5-3.5h38q5 0 5 3.5zM-2-5.5h51v2H-2z" />
    ${times(5, (index) => svg`<rect class="cream" x=${4 + index * 8} y="-16" width="5.5" height="5.5" rx="1" />`)}
    ${[6, 12, 34, 40].map((axle) => svg`<circle class="ink" cx=${axle} cy="-2.4" r="2.6" />`)}
  </g>`;
}

function engine(): TemplateResult {
  return svg`
    <path class="ink" d="M0-17q9-7 19 0v13H0zM19-6h55v2.5H19z" />
    <path class="ink" d="M21-24h17v2h-1v4h8q0-5 3.5-5t3.5 5h10l-1-8h6.5l-1 8h2q4 6 0 13H23v-17h-2z" />
    <rect class="gold" x="27" y="-20" width="6" height="5.5" rx="1" />
    <circle class="cream" cx="72" cy="-9" r="1.6" />
    ${[4, 15, 62, 69].map((axle) => svg`<circle class="ink" cx=${axle} cy="-2.6" r="2.8" />`)}
    ${[30, 41, 52].map((axle) => svg`<circle class="red" cx=${axle} cy="-5" r="4.6" stroke="#16293b" stroke-width="1.4" />`)}`;
}

function steam(): TemplateResult[] {
  return times(11, (index) => {
    const radius = (3.5 + index * 1.15) * (index % 2 === 0 ? 1 : 0.8);
    const x = 63 - index * (5 + index * 0.85);
    return svg`<circle class="cream" cx=${x} cy=${-31 - Math.sqrt(index) * 8.5 + (index % 2) * 2} r=${radius} />`;
  });
}

export function poster(): TemplateResult {
  return html`<svg
    class="poster"
    viewBox="0 0 400 280"
    preserveAspectRatio="xMidYMax slice"
    aria-hidden="true"
  >
    <rect width="400" height="280" fill="#e2683a" />
    <circle cx="292" cy="128" r="240" fill="#e87f40" />
    <circle cx="292" cy="128" r="170" fill="#ec9846" />
    <circle cx="292" cy="128" r="108" fill="#f0b352" />
    <circle cx="292" cy="128" r="56" fill="#fbdc8c" />
    <path fill="#c8573a" d="M0 128l38-30 26 20 34-42 58 70 30-16 50 52 90 14 44-38 30 12v120H0z" />
    <path fill="#e88a55" d="M98 76l58 70-34-18-6-22-10 6zM38 98l26 20-16-2zM370 158l30 12-20 4z" />
    <path fill="#7fa07a" d="M0 196q70-32 150 4t250-8v90H0z" />
    <path fill="#3d7d66" d="M0 232q90-24 190 6t210-12v60H0z" />
    <path fill="#fbdc8c" d="M214 218q-26 8 6 18t-44 44h60q44-34 2-46-30-9-24-16z" />
    ${viaduct()}
    <g transform="translate(248 ${DECK})">
      ${steam()}${times(4, (index) => coach(-49 - index * 49))}${engine()}
    </g>
    <path class="green" d="M0 236q80 4 170 44H0zM400 230q-70 10-140 50h140z" />
  </svg>`;
}
