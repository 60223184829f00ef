// Small labels that stay on their tiles as the camera moves, such as the numbers of a line's stops.

import { html, render } from 'lit-html';
import { styleMap } from 'lit-html/directives/style-map.js';
import type { MapView } from '../../render/map-view-types.ts';
import type { Place } from '../../worker/protocol.ts';

export interface Marker {
  at: Place;
  text: string;
  tone: 'plain' | 'good' | 'warning' | 'bad';
}

const FLOAT_MS = 1400;

export class Markers {
  readonly element = document.createElement('div');
  readonly stop: () => void;
  private readonly view: MapView;
  private readonly groups = new Map<string, Marker[]>();

  constructor(view: MapView) {
    this.view = view;
    this.element.className = 'markers';
    this.element.ariaHidden = 'true';
    this.stop = view.onCameraChange(() => {
      if (this.groups.size > 0) this.draw();
    });
  }

  /** Replaces the markers stored under a key. */
  set(key: string, markers: Marker[]): void {
    if (markers.length > 0) this.groups.set(key, markers);
    else this.groups.delete(key);
    this.draw();
  }

  /** Lets a few words rise from a tile and fade. */
  float(at: Place, text: string): void {
    const { x, y } = this.view.screenPositionOf(at);
    const label = Object.assign(document.createElement('span'), { className: 'floater', textContent: text });
    label.style.transform = `translate(${Math.round(x)}px, ${Math.round(y)}px)`;
    this.element.prepend(label);
    setTimeout(() => label.remove(), FLOAT_MS);
  }

  private draw(): void {
    const pins = [...this.groups.values()].flat().map(({ at, text, tone }) => {
      const { x, y } = this.view.screenPositionOf(at);
      const position = styleMap({ transform: `translate(${Math.round(x)}px, ${Math.round(y)}px)` });
      return html`<span class="marker" data-tone=${tone} style=${position}>${text}</span>`;
    });
    render(pins, this.element);
  }
}
